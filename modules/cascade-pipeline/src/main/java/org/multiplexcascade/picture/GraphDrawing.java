package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.FiredTie;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.Words;

/** The whole graph or one layer, at its positions in Gephi and scaled into an area, with ties and labels. */
final class GraphDrawing implements Body {
    private static final double LARGEST_RADIUS = 14;
    private static final Color TIE = new Color(0x707882);

    private final Picture picture;
    private final Rectangle2D area;
    private final TieLines ties;
    private final Arrows arrows;
    private final OptionalInt layer;
    private final BitSet shown;
    private final Point2D[] centres;
    private final double radius;
    private final Labels labels;
    /** Of the ties, and of nodes that show no result. */
    private final Color colour;

    /** A layer shows only the nodes that have a tie in it. */
    GraphDrawing(Picture picture, Positions positions, Arrows arrows, Rectangle2D area, OptionalInt layer) {
        this.picture = picture;
        this.arrows = arrows;
        this.area = area;
        this.layer = layer;
        ties = new TieLines(picture.network.multiplex(), layer);
        double room = roomForLabels(area.getWidth());
        double zoom = positions.zoom(area.getWidth() - room, area.getHeight() - room);
        centres = new Point2D[positions.x.length];
        Arrays.setAll(
                centres,
                node -> new Point2D.Double(
                        area.getCenterX() + zoom * positions.x[node], area.getCenterY() - zoom * positions.y[node]));
        radius = Math.max(0.7, Math.min(LARGEST_RADIUS, 0.075 * area.getWidth() / Math.pow(centres.length, 0.4)));
        shown = ties.ends();
        shown.set(0, layer.isPresent() ? 0 : centres.length);
        labels = new Labels(picture, byProminence(picture), centres, radius, area);
        colour = picture.showsResult()
                ? TIE
                : LayerColours.onPaper(picture.network).get(layer.orElse(0));
    }

    /** The height that suits an area of this width. */
    static double heightFor(double width, Positions positions) {
        double room = roomForLabels(width);
        return room + Math.ceil((width - room) * positions.shape(0.2, 0.95));
    }

    /** On two opposite sides together. */
    private static double roomForLabels(double width) {
        return Math.min(72, width / 8);
    }

    @Override
    public double bottom() {
        return area.getMaxY();
    }

    @Override
    public List<String> omissions() {
        String where = layer.isPresent()
                ? " of " + Words.quote(picture.network.layers().get(layer.getAsInt()).name)
                : "";
        return ties.stride == 1 ? List.of() : List.of("One tie in " + Words.number(ties.stride) + where + " is drawn.");
    }

    @Override
    public void drawGround(Sheet sheet, Monitor monitor) throws IOException {
        // They are faint under the ties that fired.
        ties.drawOn(sheet, centres, colour, picture.fired.isEmpty() ? 0.6 : 0.3, monitor);
    }

    @Override
    public void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException {
        List<FiredTie> fired = state.fired.stream()
                .filter(tie -> tie.layer == layer.orElse(tie.layer))
                .collect(Collectors.toList());
        arrows.drawOn(sheet, fired, centres, radius, Runner.part(monitor, 0, 0.5));
        int[] order = byProminence(state);
        Monitor nodes = Runner.part(monitor, 0.5, 1);
        for (int drawn = 0; drawn < order.length; drawn++) {
            Runner.checkpoint(nodes, drawn, order.length);
            int node = order[order.length - 1 - drawn];
            Glyph.of(state, node)
                    .draw(
                            sheet,
                            centres[node],
                            radius,
                            state.showsResult() ? state.scale.colour(state.value(node)) : colour);
        }
        labels.drawOn(sheet);
    }

    private int[] byProminence(Picture state) {
        return Arrays.stream(state.byProminence()).filter(shown::get).toArray();
    }
}
