package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.run.Runner;

/** The nodes at their positions in Gephi, scaled into an area, with their ties and labels. */
final class GraphDrawing {
    static final int ROOM_FOR_LABELS = 36;

    private static final double LARGEST_RADIUS = 14;
    private static final Color TIE = new Color(0x707882);

    private final Point2D[] centres;
    private final double radius;
    private final TieLines ties;
    private final Arrows arrows;
    private final Labels labels;

    GraphDrawing(Picture picture, Positions positions, TieLines ties, Arrows arrows, Rectangle2D area) {
        this.ties = ties;
        this.arrows = arrows;
        double zoom = positions.zoom(area.getWidth() - 2 * ROOM_FOR_LABELS, area.getHeight() - 2 * ROOM_FOR_LABELS);
        centres = new Point2D[positions.x.length];
        Arrays.setAll(
                centres,
                node -> new Point2D.Double(
                        area.getCenterX() + zoom * positions.x[node], area.getCenterY() - zoom * positions.y[node]));
        radius = Math.max(0.7, Math.min(LARGEST_RADIUS, 0.075 * area.getWidth() / Math.pow(centres.length, 0.4)));
        labels = new Labels(picture, centres, radius, area);
    }

    /** They are faint under the ties that fired. */
    void drawTies(Sheet sheet, boolean faint, Monitor monitor) throws IOException {
        ties.drawOn(sheet, centres, TIE, faint ? 0.3 : 0.6, monitor);
    }

    /** All that changes in a playback, and the labels above it. */
    void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException {
        arrows.drawOn(sheet, state.fired, centres, radius, Runner.part(monitor, 0, 0.5));
        int[] order = state.byProminence();
        Monitor nodes = Runner.part(monitor, 0.5, 1);
        for (int drawn = 0; drawn < order.length; drawn++) {
            Runner.checkpoint(nodes, drawn, order.length);
            int node = order[order.length - 1 - drawn];
            Glyph.of(state, node).draw(sheet, centres[node], radius, state.scale.colour(state.value(node)));
        }
        labels.drawOn(sheet);
    }
}
