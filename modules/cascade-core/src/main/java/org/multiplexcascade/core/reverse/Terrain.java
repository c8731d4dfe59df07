package org.multiplexcascade.core.reverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.Reachability;

/** What all walks need to know of a network and of the seeds that are settled. Threads share one. */
final class Terrain {
    final CompressedMultiplex network;
    final Speakers speakers;

    /**
     * For each node its first channel and its end channel, which are the same if it cannot activate. The end
     * is negative if the settled seeds are <em>sure</em> to activate it, so that a walk can end there.
     */
    final int[] channelRanges;

    /** 1 for the nodes that may be chosen. */
    final byte[] isCandidate;

    /** The units of each node and all before it; empty if all count alike. */
    private final int[] unitsUpTo;

    /** A walk that meets more nodes than this counts as reached by the settled seeds. That can only raise a ceiling. */
    int longestWalk = Integer.MAX_VALUE;

    Terrain(CompressedMultiplex network, BitSet candidates) {
        this.network = network;
        speakers = new Speakers(network);
        CompressedTies ties = network.ties();
        channelRanges = new int[2 * network.nodeCount()];
        isCandidate = new byte[network.nodeCount()];
        for (int node = 0; node < network.nodeCount(); node++) {
            isCandidate[node] = (byte) (candidates.get(node) ? 1 : 0);
            if (network.canActivate(node)) {
                channelRanges[2 * node] = ties.firstChannel(node);
                channelRanges[2 * node + 1] = ties.endChannel(node);
            }
        }
        unitsUpTo = new int[network.worth().hasValues() ? network.nodeCount() : 0];
        Arrays.setAll(unitsUpTo, node -> network.worth().units(node) + (node == 0 ? 0 : unitsUpTo[node - 1]));
    }

    /** Lets later walks end at these seeds. No walk may be under way. */
    void settle(int[] seeds) {
        // Under a step limit, a node that is sure to activate may do so too late to pass it on.
        int[] followers = network.limitsSteps() ? new int[0] : new Reachability(network).certainFollowers(seeds);
        IntStream.concat(Arrays.stream(seeds), Arrays.stream(followers))
                .forEach(node -> channelRanges[2 * node + 1] = -1);
    }

    /**
     * The root of one of so many sets. All nodes' units are counted off in order and cut into one equal stretch for each
     * set, from which its root is drawn. So no node is a root much more often, or less, than its value calls for.
     */
    int root(int set, int setCount, SplittableRandom random) {
        int allUnits = network.worth().allUnits();
        int unit = Math.min(allUnits - 1, (int) ((set + random.nextDouble()) * allUnits / setCount));
        if (unitsUpTo.length == 0) {
            return unit;
        }
        int low = 0;
        int high = unitsUpTo.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (unitsUpTo[middle] > unit) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
