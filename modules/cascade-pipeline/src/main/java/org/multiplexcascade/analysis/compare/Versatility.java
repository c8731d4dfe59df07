package org.multiplexcascade.analysis.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.run.Runner;

/**
 * The PageRank versatility of De Domenico and others (2015). A walker moves among the copies of the nodes in all layers:
 * along an arc by its weight, or to another copy of its node as if by an arc of weight 1.
 *
 * <p>A node's copies in layers where it has no tie are all alike, so they are kept as one, and space is O(n + e).
 */
final class Versatility {
    private static final double DAMPING = 0.85;
    /** The error shrinks by the damping in each round, so this leaves less than rounding does. */
    private static final int ROUNDS = 230;

    private final DrawnTies ties;
    private final int[] from;
    private final int[] to;

    /** The node of each copy. The first n stand for the copies without ties. */
    private final int[] owners;

    /** How many copies each stands for. */
    private final double[] counts;

    private final double[] outWeights;

    Versatility(DrawnTies ties) {
        this.ties = ties;
        long[] tied = LongStream.concat(Arrays.stream(ties.sources), Arrays.stream(ties.targets))
                .sorted()
                .toArray();
        long[] copies = IntStream.range(0, tied.length)
                .filter(i -> i == 0 || tied[i] != tied[i - 1])
                .mapToLong(i -> tied[i])
                .toArray();
        from = Arrays.stream(ties.sources)
                .mapToInt(end -> ties.nodeCount + Arrays.binarySearch(copies, end))
                .toArray();
        to = Arrays.stream(ties.targets)
                .mapToInt(end -> ties.nodeCount + Arrays.binarySearch(copies, end))
                .toArray();
        owners = IntStream.concat(
                        IntStream.range(0, ties.nodeCount),
                        Arrays.stream(copies).mapToInt(copy -> (int) (copy / ties.layerCount)))
                .toArray();
        counts = new double[owners.length];
        Arrays.fill(counts, 0, ties.nodeCount, ties.layerCount);
        for (int copy = ties.nodeCount; copy < counts.length; copy++) {
            counts[copy] = 1;
            counts[owners[copy]]--;
        }
        outWeights = new double[counts.length];
        Arrays.fill(outWeights, ties.layerCount - 1);
        for (int arc = 0; arc < from.length; arc++) {
            outWeights[from[arc]] += ties.weights[arc];
        }
    }

    /** Each node's share of the walker's time, over that of the highest. */
    double[] values(Monitor monitor) {
        double[] shares = new double[counts.length];
        Arrays.fill(shares, 1.0 / ties.nodeCount / ties.layerCount);
        for (int round = 0; round < ROUNDS; round++) {
            Runner.checkpoint(monitor, (double) round / ROUNDS);
            shares = step(shares);
        }
        double[] sums = sumsByNode(shares);
        double highest = Arrays.stream(sums).max().orElseThrow();
        return Arrays.stream(sums).map(sum -> sum / highest).toArray();
    }

    private double[] step(double[] shares) {
        double[] flows = new double[shares.length];
        double jumping = 0;
        for (int copy = 0; copy < shares.length; copy++) {
            boolean isTrapped = outWeights[copy] == 0;
            flows[copy] = isTrapped ? 0 : DAMPING * shares[copy] / outWeights[copy];
            jumping += counts[copy] * shares[copy] * (isTrapped ? 1 : 1 - DAMPING);
        }
        double landing = jumping / ties.nodeCount / ties.layerCount;
        double[] switching = sumsByNode(flows);
        double[] next = new double[shares.length];
        Arrays.setAll(next, copy -> counts[copy] == 0 ? 0 : landing + switching[owners[copy]] - flows[copy]);
        for (int arc = 0; arc < from.length; arc++) {
            next[to[arc]] += flows[from[arc]] * ties.weights[arc];
        }
        return next;
    }

    private double[] sumsByNode(double[] byCopy) {
        double[] sums = new double[ties.nodeCount];
        for (int copy = 0; copy < byCopy.length; copy++) {
            sums[owners[copy]] += counts[copy] * byCopy[copy];
        }
        return sums;
    }
}
