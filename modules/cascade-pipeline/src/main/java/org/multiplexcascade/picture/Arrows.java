package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.FiredTie;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;

/** The ties that fired, each in its layer's colour. */
final class Arrows {
    private static final int MOST_COLOURS = 7;

    private final MappedNetwork network;
    /** For the layers that fired most, as more colours could not be told apart. */
    private final Map<Integer, Color> colours = new TreeMap<>();

    private final boolean hasOthers;

    Arrows(Picture picture) {
        network = picture.network;
        double[] counts = new double[network.layers().size()];
        picture.fired.forEach(tie -> counts[tie.layer]++);
        int[] layers = Arrays.stream(Ranks.descending(counts))
                .filter(layer -> counts[layer] > 0)
                .toArray();
        List<Color> all = LayerColours.onPaper(network);
        Arrays.stream(layers).limit(MOST_COLOURS).forEach(layer -> colours.put(layer, all.get(layer)));
        hasOthers = layers.length > MOST_COLOURS;
    }

    /** Each colour, by what it means. */
    Map<String, Color> meanings() {
        Map<String, Color> meanings = new LinkedHashMap<>();
        colours.forEach((layer, colour) -> meanings.put(network.layers().get(layer).name, colour));
        if (hasOthers) {
            meanings.put("(other layers)", Sheet.SOFT_INK);
        }
        return meanings;
    }

    /** Between nodes of this radius. Those of several layers between the same nodes lie side by side. */
    void drawOn(Sheet sheet, List<FiredTie> ties, Point2D[] centres, double radius, Monitor monitor)
            throws IOException {
        double width = Math.max(0.4, Math.min(2.4, radius / 4));
        Map<Long, Integer> drawn = new HashMap<>();
        for (int i = 0; i < ties.size(); i++) {
            Runner.checkpoint(monitor, i, ties.size());
            FiredTie tie = ties.get(i);
            int lane = drawn.merge(TieLines.pair(tie.from, tie.to), 1, Integer::sum);
            Color colour = colours.getOrDefault(tie.layer, Sheet.SOFT_INK);
            AffineTransform along = along(centres[tie.from], centres[tie.to]);
            along.translate(0, 2.2 * width * Math.floorDiv(lane, 2) * (lane % 2 == 0 ? 1 : -1));
            draw(
                    sheet,
                    along,
                    centres[tie.from].distance(centres[tie.to]) - radius,
                    tie.isNew ? colour : Sheet.faded(colour, 0.6),
                    tie.isNew ? width : 0.6 * width);
        }
    }

    private static AffineTransform along(Point2D from, Point2D to) {
        AffineTransform along = AffineTransform.getTranslateInstance(from.getX(), from.getY());
        along.rotate(to.getX() - from.getX(), to.getY() - from.getY());
        return along;
    }

    /** From the origin of these axes, along the first. */
    static void draw(Sheet sheet, AffineTransform axes, double length, Color colour, double width) throws IOException {
        if (length > 0) {
            double neck = Math.max(0, length - 4.5 * width);
            double half = width / 2;
            double barb = 1.8 * width;
            sheet.fill(
                    axes.createTransformedShape(Sheet.polygon(
                            0, -half, neck, -half, neck, -barb, length, 0, neck, barb, neck, half, 0, half)),
                    colour);
        }
    }
}
