package org.multiplexcascade.layers.edit;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.gephi.colours.SavedEdgeColours;
import org.multiplexcascade.gephi.locking.GraphAccess;
import org.multiplexcascade.gephi.versions.Canvas;
import org.multiplexcascade.gephi.versions.EdgesInFront;

/** Shows layers on the canvas through the edges' colours. Nothing is filtered out, so no result changes. */
public final class EdgeColours {

    private static final Color SEVERAL_LAYERS = new Color(0x666666);
    /** Gephi draws an edge of no opacity in its source's colour, so this has the least above that. 0.11 draws it opaque. */
    private static final Color HIDDEN = new Color(232, 232, 232, 1);

    private static final Color HIDDEN_IN_THE_DARK = new Color(78, 81, 84, 1);

    private static final String LAYERS = SavedEdgeColours.PREFIX + "layers";
    private static final String ONLY_LAYER = SavedEdgeColours.PREFIX + "onlyLayer";

    private EdgeColours() {}

    /** The colour of the layer at this place in a {@link LayerList}. */
    public static Color ofLayer(int index) {
        return LayerColours.at(index);
    }

    /** Whether they show layers, or will again once a {@link TieHighlight} is removed. */
    public static boolean arePainted(GraphModel model) {
        return TieHighlight.isShown(model)
                ? model.getGraph().getAttribute(LAYERS) != null
                : new SavedEdgeColours(model).isPainted();
    }

    /** Whether the edges were painted for other layers than these, so that the table no longer explains them. */
    public static boolean areOutdated(GraphModel model, LayerList layers) {
        String[] painted = (String[]) model.getGraph().getAttribute(LAYERS);
        return painted != null && !layers.names().isEmpty() && !layers.names().equals(List.of(painted));
    }

    public static Optional<String> onlyLayerShown(GraphModel model) {
        return Optional.ofNullable((String) model.getGraph().getAttribute(ONLY_LAYER));
    }

    /** An edge that is in several layers turns grey, and one that is in none is hidden. */
    public static void colourByLayer(GraphModel model, LayerList layers) {
        Map<String, Color> colours = new HashMap<>();
        layers.names().forEach(name -> colours.put(name, ofLayer(colours.size())));
        Color hidden = hidden();
        paintLayers(model, layers, edge -> {
            List<String> names = layers.layersOf(edge);
            if (names.size() == 1) {
                return colours.getOrDefault(names.get(0), hidden);
            }
            return names.isEmpty() ? hidden : SEVERAL_LAYERS;
        });
    }

    public static void showOnly(GraphModel model, LayerList layers, String layer) {
        Optional<Color> colour = Optional.of(ofLayer(layers.names().indexOf(layer)));
        paintLayers(
                model,
                layers,
                standingOut(
                        model,
                        edge -> colour.filter(any -> layers.layersOf(edge).contains(layer))));
        model.getGraph().setAttribute(ONLY_LAYER, layer);
    }

    /** Hides the edges that are given no colour. */
    static Function<Edge, @Nullable Color> standingOut(GraphModel model, Function<Edge, Optional<Color>> colourOf) {
        // Where hidden edges are drawn opaque, they must not blot out a shown edge between the same nodes.
        Map<List<Node>, Color> beside = new HashMap<>();
        for (Edge edge :
                GraphAccess.read(model, () -> model.getGraph().getEdges().toArray())) {
            colourOf.apply(edge).ifPresent(colour -> {
                Color faint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), HIDDEN.getAlpha());
                beside.put(List.of(edge.getSource(), edge.getTarget()), faint);
                beside.put(List.of(edge.getTarget(), edge.getSource()), faint);
            });
        }
        Color hidden = hidden();
        return edge -> {
            Color faint = beside.get(List.of(edge.getSource(), edge.getTarget()));
            return faint == null ? hidden : colourOf.apply(edge).orElse(faint);
        };
    }

    /** Brings back the user's colours. An edge that the user has recoloured since keeps its new colour. */
    public static void restore(GraphModel model) {
        new SavedEdgeColours(model).restore();
        List.of(LAYERS, ONLY_LAYER).forEach(model.getGraph()::removeAttribute);
        endHighlight(model);
        Canvas.showEdgeColours(model, false);
    }

    static void paint(GraphModel model, Function<Edge, @Nullable Color> colourOf) {
        new SavedEdgeColours(model).paint(colourOf);
        Canvas.showEdgeColours(model, true);
    }

    private static void paintLayers(GraphModel model, LayerList layers, Function<Edge, @Nullable Color> colourOf) {
        paint(model, colourOf);
        model.getGraph().setAttribute(LAYERS, layers.names().toArray(String[]::new));
        model.getGraph().removeAttribute(ONLY_LAYER);
        endHighlight(model);
    }

    private static void endHighlight(GraphModel model) {
        if (TieHighlight.isShown(model)) {
            model.getGraph().removeAttribute(SavedEdgeColours.HIGHLIGHTED);
            EdgesInFront.release(model);
        }
    }

    private static Color hidden() {
        return Canvas.isDark() ? HIDDEN_IN_THE_DARK : HIDDEN;
    }
}
