package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.run.Runner;

/** A line wherever two nodes are tied, whatever the direction. */
final class TieLines {
    /** More lines than this are only a grey ground, and make a file that viewers choke on. */
    private static final int MOST_LINES = 200_000;

    private static final int MOST_LINES_OF_A_LAYER = 50_000;
    private static final int LINES_PER_PATH = 50;

    /** One line in so many is drawn. */
    final int stride;

    private final long[] pairs;

    /** Those of one layer, which shares its page with others, or else of all. */
    TieLines(Multiplex multiplex, OptionalInt only) {
        LongStream.Builder ties = LongStream.builder();
        multiplex.forEachTie((listener, speaker, layer, weight) -> {
            if (layer == only.orElse(layer)) {
                ties.add(pair(listener, speaker));
            }
        });
        pairs = ties.build().sorted().distinct().toArray();
        stride = Math.max(0, pairs.length - 1) / (only.isPresent() ? MOST_LINES_OF_A_LAYER : MOST_LINES) + 1;
    }

    static long pair(int one, int other) {
        return ((long) Math.min(one, other) << 32) | Math.max(one, other);
    }

    /** The nodes that have one of these ties. */
    BitSet ends() {
        BitSet ends = new BitSet();
        for (long pair : pairs) {
            ends.set((int) (pair >> 32));
            ends.set((int) pair);
        }
        return ends;
    }

    void drawOn(Sheet sheet, Point2D[] centres, Color colour, double opacity, Monitor monitor) throws IOException {
        // The more lines, the fainter and finer each.
        double weight = Math.min(1, Math.pow(150.0 * stride / Math.max(1, pairs.length), 0.25));
        for (int first = 0; first < pairs.length; first += LINES_PER_PATH * stride) {
            Runner.checkpoint(monitor, (double) first / pairs.length);
            Path2D path = new Path2D.Float();
            for (int i = first; i < Math.min(pairs.length, first + LINES_PER_PATH * stride); i += stride) {
                path.append(new Line2D.Double(centres[(int) (pairs[i] >> 32)], centres[(int) pairs[i]]), false);
            }
            sheet.stroke(path, Sheet.faded(colour, opacity * weight), 1.2 * weight);
        }
    }
}
