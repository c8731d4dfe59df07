package org.multiplexcascade.gephi.versions;

import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.visualization.api.VisualizationController;

/**
 * Draws some edges over the rest. In 0.11 even the palest edge is opaque, and only selected ones are drawn last, so
 * this selects them. In 0.10 hidden edges cover nothing, and it does nothing.
 */
public final class EdgesInFront {
    /** Set while the user's wish to fade all that is not selected is put off, since it would fade every node. */
    private static final String USER_FADES = "org.multiplexcascade.edgeColours.1.canvasFades";

    private EdgesInFront() {}

    public static void show(GraphModel model, Edge[] edges) {
        Canvas.ifShowing(model, canvas -> show(canvas, model.getGraph(), edges));
    }

    /** Gives the selection back to the mouse. */
    public static void release(GraphModel model) {
        Canvas.ifShowing(model, canvas -> release(canvas, model.getGraph()));
    }

    /** The same for a given canvas, which must be showing this graph. */
    public static void show(VisualizationController canvas, Graph graph, Edge[] edges) {
        Canvas.askModel(canvas, "isLightenNonSelectedAuto").ifPresent(fades -> {
            if (fades.equals(true)) {
                graph.setAttribute(USER_FADES, true);
                setFading(canvas, false);
            }
            canvas.selectEdges(edges);
        });
    }

    /** The same for a given canvas, which must be showing this graph. */
    public static void release(VisualizationController canvas, Graph graph) {
        Canvas.askModel(canvas, "isLightenNonSelectedAuto").ifPresent(any -> {
            Members.call(Members.require(VisualizationController.class, "resetSelection"), canvas);
            if (graph.getAttribute(USER_FADES) != null) {
                graph.removeAttribute(USER_FADES);
                setFading(canvas, true);
            }
        });
    }

    private static void setFading(VisualizationController canvas, boolean fades) {
        Members.call(
                Members.require(VisualizationController.class, "setLightenNonSelectedAuto", boolean.class),
                canvas,
                fades);
    }
}
