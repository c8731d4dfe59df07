package org.multiplexcascade.mapping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The usable edges of a graph, copied to plain arrays: one entry for each edge and layer. */
final class EdgeTies {
    final BitSet oneWay = new BitSet();
    int[] sources;
    int[] targets;
    int[] layers;
    double[] weights;

    private int size;

    EdgeTies(int expected) {
        sources = new int[expected];
        targets = new int[expected];
        layers = new int[expected];
        weights = new double[expected];
    }

    int size() {
        return size;
    }

    void add(int source, int target, int layer, double weight, boolean isOneWay) {
        if (size == sources.length) {
            int capacity = size + size / 2 + 1;
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            layers = Arrays.copyOf(layers, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
        oneWay.set(size, isOneWay);
        sources[size] = source;
        targets[size] = target;
        layers[size] = layer;
        weights[size++] = weight;
    }

    /** A number that two ties share only if they join the same nodes in the same way. */
    long pair(int tie) {
        return pair(sources[tie], targets[tie], oneWay.get(tie));
    }

    static long pair(int source, int target, boolean isOneWay) {
        return isOneWay
                ? 1L << 62 | (long) source << 31 | target
                : (long) Math.min(source, target) << 31 | Math.max(source, target);
    }

    /** The {@link #pair} of every tie, by layer. */
    long[][] pairsByLayer(int layerCount) {
        int[] filled = new int[layerCount];
        for (int tie = 0; tie < size(); tie++) {
            filled[layers[tie]]++;
        }
        long[][] pairs = new long[layerCount][];
        Arrays.setAll(pairs, layer -> new long[filled[layer]]);
        Arrays.fill(filled, 0);
        for (int tie = 0; tie < size(); tie++) {
            int layer = layers[tie];
            pairs[layer][filled[layer]++] = pair(tie);
        }

        return pairs;
    }

    static int firstOf(long pair) {
        return (int) (pair >>> 31) & Integer.MAX_VALUE;
    }

    static int secondOf(long pair) {
        return (int) pair & Integer.MAX_VALUE;
    }

    boolean allWeighOne() {
        return Arrays.stream(weights, 0, size).allMatch(weight -> weight == 1);
    }

    boolean anyPairRepeats() {
        return distinct(IntStream.range(0, size())
                        .mapToLong(this::pair)
                        .sorted()
                        .toArray())
                < size();
    }

    static int distinct(long[] sorted) {
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }
}
