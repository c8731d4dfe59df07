package org.multiplexcascade.findings;

import java.util.List;
import java.util.stream.IntStream;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.mapping.Layer;

/** How results are ordered, the same in windows, reports and on the command line. */
public final class Ranks {
    /** Values closer than this, relative to their size, differ only by rounding. */
    private static final double ROUNDING_NOISE = 1e-10;

    private Ranks() {}

    /** A copy in which values that differ only by rounding are equal. NaN stays NaN. */
    public static double[] withoutNoise(double[] values) {
        int[] order = descending(values);
        double[] clean = values.clone();
        for (int i = 1; i < order.length; i++) {
            double leader = clean[order[i - 1]];
            if (Double.isFinite(leader) && leader - values[order[i]] <= ROUNDING_NOISE * Math.abs(leader)) {
                clean[order[i]] = leader;
            }
        }
        return clean;
    }

    public static double[] array(NodeValues values) {
        return IntStream.range(0, values.size()).mapToDouble(values::value).toArray();
    }

    /** The nodes from the highest value down. Equal values keep their order. */
    public static int[] ranking(NodeValues values) {
        return descending(withoutNoise(array(values)));
    }

    /** The numbers of the layers, from the most edges down. */
    public static int[] bySize(List<Layer> layers) {
        return descending(layers.stream().mapToDouble(layer -> layer.edges).toArray());
    }

    /** The indices from the highest value down. Equal values keep their order. */
    public static int[] descending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted((a, b) -> Double.compare(values[b], values[a]))
                .mapToInt(index -> index)
                .toArray();
    }
}
