package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multiplexcascade.findings.Picture;

/** Puts labels beside nodes, the most prominent first, and leaves out one that would cover another. */
final class Labels {
    /** The counts of labels are for an area this wide. A narrower one gets fewer. */
    static final int FULL_WIDTH = 744;

    private static final int MOST_NODES_TO_LABEL_ALL = 120;
    private static final int LABELS_ON_LARGER_GRAPHS = 15;
    private static final int WIDEST = 170;
    private static final int GAP = 2;
    private static final Color BACKING = new Color(255, 255, 255, 190);

    private final Map<Rectangle2D, Line> placed = new LinkedHashMap<>();

    /** The order holds the nodes that are drawn, the most prominent first. */
    Labels(Picture picture, int[] order, Point2D[] centres, double radius, Rectangle2D area) {
        double breadth = area.getWidth() / FULL_WIDTH;
        int most = (int) (MOST_NODES_TO_LABEL_ALL * breadth * breadth);
        int count = order.length;
        if (count > most) {
            count = picture.showsResult() && picture.seeds().length == 0
                    ? (int) (LABELS_ON_LARGER_GRAPHS * breadth * Math.sqrt(breadth))
                    : 0;
            count += (int) Arrays.stream(order)
                    .limit(most - count)
                    .filter(node -> Glyph.of(picture, node).standsOut())
                    .count();
        }
        List<Rectangle2D> nodes = new ArrayList<>();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int node : Arrays.copyOf(order, count)) {
            Glyph glyph = Glyph.of(picture, node);
            double r = glyph.reach(radius);
            Rectangle2D square =
                    new Rectangle2D.Double(centres[node].getX() - r, centres[node].getY() - r, 2 * r, 2 * r);
            nodes.add(square);
            // No label may hide a seed or a blocked node, nor one of the few nodes that a larger graph names.
            if (glyph.standsOut() || count < order.length) {
                taken.add(square);
            }
        }
        int size = order.length <= most / 4 && breadth >= 1 ? 13 : 10;
        for (int place = 0; place < count; place++) {
            Font font = Line.font(Glyph.of(picture, order[place]).standsOut() ? Font.BOLD : Font.PLAIN, size);
            Line line = new Line(picture.network.nodeLabel(order[place]), font).shortenedTo(WIDEST);
            placesBeside(nodes.get(place), line.width() + 2 * GAP, line.height(), area)
                    .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                    .min(Comparator.comparingLong(box -> hidden(box, picture, order, centres, radius)))
                    .ifPresent(box -> {
                        taken.add(box);
                        placed.put(box, line);
                    });
        }
    }

    void drawOn(Sheet sheet) throws IOException {
        for (Map.Entry<Rectangle2D, Line> label : placed.entrySet()) {
            Rectangle2D box = label.getKey();
            sheet.fill(box, BACKING);
            sheet.write(
                    label.getValue(),
                    box.getX() + GAP,
                    box.getY() + label.getValue().ascent(),
                    Sheet.INK);
        }
    }

    /** How much a label there would hide. A node weighs more than a fired tie, and one that is reached more still. */
    private static long hidden(Rectangle2D box, Picture picture, int[] drawn, Point2D[] centres, double radius) {
        long hidden = picture.fired.stream()
                .filter(tie -> box.intersectsLine(new Line2D.Double(centres[tie.from], centres[tie.to])))
                .count();
        for (int node : drawn) {
            if (box.intersects(centres[node].getX() - radius, centres[node].getY() - radius, 2 * radius, 2 * radius)) {
                hidden += Double.isNaN(picture.value(node)) ? 2 : 4;
            }
        }
        return hidden;
    }

    /** Below, above, right and left, and then at the corners. */
    private static Stream<Rectangle2D> placesBeside(Rectangle2D node, double width, double height, Rectangle2D area) {
        // At the area's side it slides inwards, since at a corner it could be taken for a neighbour's.
        double middle = Math.max(area.getX(), Math.min(area.getMaxX() - 1 - width, node.getCenterX() - width / 2));
        double level = node.getCenterY() - height / 2;
        double below = node.getMaxY() + 1;
        double above = node.getMinY() - 1 - height;
        double right = node.getMaxX() + 1;
        double left = node.getMinX() - 1 - width;
        double[] x = {middle, middle, right, left, right, left, right, left};
        double[] y = {below, above, level, level, below - GAP, below - GAP, above + GAP, above + GAP};
        return IntStream.range(0, x.length).mapToObj(i -> new Rectangle2D.Double(x[i], y[i], width, height));
    }
}
