package org.multiplexcascade.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where the nodes lie on Gephi's canvas, and their sizes there. The y axis points up. */
public final class Positions {
    final double[] x;
    final double[] y;
    final double[] sizes;
    final double width;
    final double height;

    /** They are centred on 0. A coordinate that is not a number goes to the centre. */
    public Positions(
            int count, IntToDoubleFunction xOfNode, IntToDoubleFunction yOfNode, IntToDoubleFunction sizeOfNode) {
        x = centred(count, xOfNode);
        y = centred(count, yOfNode);
        sizes = IntStream.range(0, count).mapToDouble(sizeOfNode).toArray();
        width = 2 * Arrays.stream(x).max().orElse(0);
        height = 2 * Arrays.stream(y).max().orElse(0);
    }

    private static double[] centred(int count, IntToDoubleFunction coordinate) {
        double[] values = IntStream.range(0, count).mapToDouble(coordinate).toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value - middle : 0)
                .toArray();
    }

    /** The height for each unit of width, kept between these bounds. */
    double shape(double flattest, double tallest) {
        return Math.max(flattest, Math.min(tallest, height / Math.max(Float.MIN_NORMAL, width)));
    }

    /** What makes them just fit a room. */
    double zoom(double across, double down) {
        return Math.min(across / Math.max(Float.MIN_NORMAL, width), down / Math.max(Float.MIN_NORMAL, height));
    }
}
