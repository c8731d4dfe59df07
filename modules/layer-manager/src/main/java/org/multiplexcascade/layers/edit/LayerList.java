package org.multiplexcascade.layers.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.LayerSummary;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.ProtocolSource;
import org.multiplexcascade.layers.Snapshot;

/**
 * The layers of the whole graph, in order of name. Those that a filter hides are listed too, so that a filter changes
 * neither a layer's colour nor whether it is on.
 */
public final class LayerList {
    public static final LayerList EMPTY = new LayerList(null);

    private final @Nullable Snapshot snapshot;
    private final Map<String, LayerSummary> visible = new HashMap<>();
    private final List<String> names;

    LayerList(@Nullable Snapshot snapshot) {
        this.snapshot = snapshot;

        if (snapshot != null) {
            snapshot.allLayers().forEach(layer -> visible.put(layer.name(), layer));
        }
        names = snapshot == null ? List.of() : LayerColours.names(snapshot.network());
    }

    /** Lists the layers although another part of the mapping is at fault, so that the user can mend it. */
    static LayerList despiteFaults(GraphModel model, Mapping mapping) {
        try {
            return new LayerList(Snapshot.take(
                    model,
                    Mapping.defaults()
                            .withLayerSource(mapping.layerSource())
                            .withLayerSeparators(mapping.layerSeparators())
                            .withProtocolSource(ProtocolSource.NONE)
                            .withWeightRule(WeightRule.IGNORE)));
        } catch (MappingException e) {
            return EMPTY;
        }
    }

    public List<String> names() {
        return names;
    }

    /** Where these layers come from, which is never {@code AUTO}. */
    public Optional<LayerSource> source() {
        return Optional.ofNullable(snapshot).map(taken -> taken.mapping().layerSource());
    }

    /** The layer's counts, unless a filter hides all of it. */
    public Optional<LayerSummary> summary(String layer) {
        return Optional.ofNullable(visible.get(layer));
    }

    List<String> layersOf(Edge edge) {
        return snapshot == null ? List.of() : snapshot.layersOf(edge);
    }

    public boolean isOn(Mapping mapping, String layer) {
        return mapping.onlyLayers().isEmpty() || mapping.onlyLayers().contains(layer);
    }

    /** Empty if that would turn off the last layer. */
    public Optional<Mapping> withLayerOn(Mapping mapping, String layer, boolean on) {
        List<String> kept = new ArrayList<>(names);
        kept.removeIf(name -> name.equals(layer) ? !on : !isOn(mapping, name));
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(withoutStaleLayers(mapping).withOnlyLayers(kept.equals(names) ? List.of() : kept));
    }

    /** Empty unless the importance is a number above zero. */
    public Optional<Mapping> withImportance(Mapping mapping, String layer, double importance) {
        if (importance <= 0 || !Double.isFinite(importance)) {
            return Optional.empty();
        }
        return Optional.of(withoutStaleLayers(mapping.withImportances(with(mapping.importances(), layer, importance))));
    }

    public Mapping withStrength(Mapping mapping, String layer, double strength) {
        return withoutStaleLayers(mapping.withLayerStrengths(with(mapping.layerStrengths(), layer, strength)));
    }

    /** A layer that is not named has 1. */
    private static Map<String, Double> with(Map<String, Double> byLayer, String layer, double value) {
        Map<String, Double> values = new HashMap<>(byLayer);
        values.put(layer, value);
        values.values().removeIf(each -> each == 1);
        return values;
    }

    private Mapping withoutStaleLayers(Mapping mapping) {
        return mapping.withImportances(ofTheseLayers(mapping.importances()))
                .withLayerStrengths(ofTheseLayers(mapping.layerStrengths()));
    }

    private Map<String, Double> ofTheseLayers(Map<String, Double> byLayer) {
        Map<String, Double> values = new HashMap<>(byLayer);
        values.keySet().retainAll(names);
        return values;
    }
}
