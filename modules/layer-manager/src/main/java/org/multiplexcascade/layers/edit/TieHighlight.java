package org.multiplexcascade.layers.edit;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.gephi.colours.SavedEdgeColours;
import org.multiplexcascade.gephi.locking.GraphAccess;
import org.multiplexcascade.gephi.versions.EdgesInFront;
import org.multiplexcascade.layers.Direction;
import org.multiplexcascade.layers.Snapshot;

/**
 * Shows the ties along which one cascade went, each in its layer's colour.
 *
 * <p>It shares the saved colours of {@link EdgeColours}, so that neither takes the other's colours for the user's.
 */
public final class TieHighlight {
    private final Snapshot snapshot;
    private final Trace trace;
    private final LayerList layers;

    /** Takes a pass over the edges. */
    public TieHighlight(Snapshot snapshot, Trace trace) {
        this.snapshot = snapshot;
        this.trace = trace;
        layers = new LayerList(snapshot);
    }

    /** It waits for no lock. */
    public static boolean isShown(GraphModel model) {
        return model.getGraph().getAttribute(SavedEdgeColours.HIGHLIGHTED) != null;
    }

    /** Goes back to what the Layers window shows: the layers' colours, one layer, or the user's own colours. */
    public static void remove(GraphModel model) {
        if (!isShown(model)) {
            return;
        }
        LayerList layers = EdgeColours.arePainted(model)
                ? LayerList.despiteFaults(model, MappingForm.mappingOf(model))
                : LayerList.EMPTY;
        Optional<String> only = EdgeColours.onlyLayerShown(model);
        if (layers.names().isEmpty() || EdgeColours.areOutdated(model, layers)) {
            EdgeColours.restore(model);
        } else if (only.isPresent()) {
            EdgeColours.showOnly(model, layers, only.get());
        } else {
            EdgeColours.colourByLayer(model, layers);
        }
    }

    /** As in the Layers window. */
    public Color colourOf(String layer) {
        return EdgeColours.ofLayer(layers.names().indexOf(layer));
    }

    /** Highlights the ties that had set off a node by this step. */
    public void show(int step) {
        GraphModel model = snapshot.graphModel();
        model.getGraph().setAttribute(SavedEdgeColours.HIGHLIGHTED, true);
        Map<Edge, Color> lit = new HashMap<>();
        for (Edge edge :
                GraphAccess.read(model, () -> model.getGraph().getEdges().toArray())) {
            layerThatFired(edge, step).ifPresent(layer -> lit.put(edge, colourOf(layer)));
        }
        EdgeColours.paint(model, EdgeColours.standingOut(model, edge -> Optional.ofNullable(lit.get(edge))));
        EdgesInFront.show(model, lit.keySet().toArray(Edge[]::new));
    }

    private Optional<String> layerThatFired(Edge edge, int step) {
        int source = snapshot.indexOf(edge.getSource());
        int target = snapshot.indexOf(edge.getTarget());
        if (source < 0 || target < 0) {
            return Optional.empty();
        }
        // Only the later of the two can have been set off by the other.
        boolean sourceListened = trace.stepOf(source) > trace.stepOf(target);
        int listener = sourceListened ? source : target;
        int speaker = sourceListened ? target : source;
        Direction otherWay = sourceListened ? Direction.INFLUENCES : Direction.LISTENS;
        if (trace.stepOf(listener) > step
                || (edge.isDirected() && snapshot.mapping().direction() == otherWay)) {
            return Optional.empty();
        }
        return Arrays.stream(trace.layersThatFired(listener))
                .filter(layer -> Arrays.binarySearch(trace.setOffBy(listener, layer), speaker) >= 0)
                .mapToObj(layer -> snapshot.network().layers().get(layer).name)
                .filter(name -> snapshot.layersOf(edge).contains(name))
                .findFirst();
    }
}
