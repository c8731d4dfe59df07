package org.multiplexcascade.core.world;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.Worth;

/**
 * Measures a world with one giant cascade, in which any one pick activates a node.
 *
 * <p>A node {@link Upstream} of a hub sets off all that is {@link Downstream} of it, and what it reaches in the world
 * without those. The cascade of any other node lies in the world without the upstream nodes. With the giant gone, both
 * worlds have small cascades, which {@link AncestorWalks} measure. Each part gives up where it would be slow. Space is
 * O(n + c).
 */
final class GiantCascade {
    /** In some worlds a hub's own picks lead nowhere, and the next is tried. */
    private static final int HUBS = 4;

    /** It pays only if at least one node in this many is upstream, and as many are downstream. */
    private static final int SMALLEST_PART = 8;

    private final int nodeCount;
    private final Worth worth;
    private final int[] sizes;
    private final int[] hubs;
    private final Upstream upstream;
    private final Downstream downstream;
    private final AncestorWalks walks;

    /** Reads each world from {@code picks}, and writes to {@code sizes}. */
    GiantCascade(CompressedTies ties, Worth worth, int[] picks, int[] sizes) {
        this.worth = worth;
        this.sizes = sizes;
        nodeCount = ties.nodeCount();
        hubs = IntStream.range(0, nodeCount)
                .mapToLong(node -> ((long) (ties.firstAudience(node) - ties.endAudience(node)) << Integer.SIZE) | node)
                .sorted()
                .limit(HUBS)
                .mapToInt(byAudience -> (int) byAudience)
                .toArray();
        upstream = new Upstream(ties, picks);
        downstream = new Downstream(ties, picks);
        walks = new AncestorWalks(new Subworld(ties, picks), worth, sizes);
    }

    static boolean suits(WorldInvariants invariants) {
        return !invariants.hasJointNodes()
                && invariants.simpleNodes().length < invariants.network().nodeCount() / 2;
    }

    /** Writes every node's size, or gives up. */
    boolean measure() {
        for (int hub : hubs) {
            if (upstream.find(hub) > nodeCount / SMALLEST_PART) {
                return downstream.find(hub) > nodeCount / SMALLEST_PART && addUp(upstream.nodes(), downstream.nodes());
            }
        }
        return false;
    }

    private boolean addUp(long[] up, long[] down) {
        int giant = worth.allUnits();
        long onlyUpstream = 0;
        NodeBits.add(down, nodeCount);
        for (int word = 0; word < down.length; word++) {
            onlyUpstream |= up[word] & ~down[word];
            for (long left = NodeBits.missing(down, word, nodeCount); left != 0; left &= left - 1) {
                giant -= worth.units(NodeBits.first(word, left));
            }
        }
        Arrays.fill(sizes, 0);
        if (onlyUpstream != 0 && !walks.measureWithout(down)) {
            return false;
        }
        for (int node = 0; node < nodeCount; node++) {
            sizes[node] += giant;
        }
        return walks.measureWithout(up);
    }
}
