package org.multiplexcascade.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.multiplexcascade.core.Multiplex;

/** The participation coefficient of Battiston, Nicosia and Latora (2014), of a node's neighbours either way. */
final class Participation {
    private Participation() {}

    static double[] of(Multiplex multiplex) {
        int layers = multiplex.layerCount();
        List<LongStream.Builder> pairs =
                Stream.generate(LongStream::builder).limit(layers).collect(Collectors.toList());
        multiplex.forEachTie((listener, speaker, layer, weight) ->
                pairs.get(layer).add((long) Math.min(listener, speaker) << 32 | Math.max(listener, speaker)));
        double[] degrees = new double[multiplex.nodeCount()];
        double[] squares = new double[degrees.length];
        int[] inLayer = new int[degrees.length];
        for (LongStream.Builder layer : pairs) {
            Arrays.fill(inLayer, 0);
            long[] sorted = layer.build().sorted().toArray();
            for (int i = 0; i < sorted.length; i++) {
                if (i == 0 || sorted[i] != sorted[i - 1]) {
                    inLayer[(int) (sorted[i] >>> 32)]++;
                    inLayer[(int) sorted[i]]++;
                }
            }
            for (int node = 0; node < degrees.length; node++) {
                degrees[node] += inLayer[node];
                squares[node] += (double) inLayer[node] * inLayer[node];
            }
        }
        return IntStream.range(0, degrees.length)
                .mapToDouble(node -> layers == 1 || degrees[node] == 0
                        ? 0
                        : (1 - squares[node] / (degrees[node] * degrees[node])) * layers / (layers - 1))
                .toArray();
    }
}
