package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The nodes that set off a hub, in a world in which any one pick activates a node. It follows their picks in the order of
 * memory, round after round. The rounds are limited in number, so time and space are O(n + c).
 */
final class Upstream {
    private static final int MOST_ROUNDS = 64;

    private final CompressedTies ties;
    private final int[] picks;
    private final long[] found;
    private final long[] followed;

    Upstream(CompressedTies ties, int[] picks) {
        this.ties = ties;
        this.picks = picks;
        found = NodeBits.none(ties.nodeCount());
        followed = NodeBits.none(ties.nodeCount());
    }

    /** The {@link NodeBits} of the latest search. They include the hub, and nobody. */
    long[] nodes() {
        return found;
    }

    /** Returns the number of nodes, or 0 if it gives up. */
    int find(int hub) {
        Arrays.fill(followed, 0);
        NodeBits.add(followed, ties.nodeCount());
        System.arraycopy(followed, 0, found, 0, found.length);
        NodeBits.add(found, hub);
        int count = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int added = followNewNodes();
            if (added == 0) {
                return count;
            }
            count += added;
        }
        return 0;
    }

    private int followNewNodes() {
        int count = 0;
        for (int word = 0; word < found.length; word++) {
            long fresh = found[word] & ~followed[word];
            followed[word] = found[word];
            count += Long.bitCount(fresh);
            for (; fresh != 0; fresh &= fresh - 1) {
                follow(NodeBits.first(word, fresh));
            }
        }
        return count;
    }

    private void follow(int node) {
        int channel = ties.firstChannel(node);
        // Java takes longer to start a loop than to do two turns of it.
        if (ties.endChannel(node) - channel == 2) {
            NodeBits.add(found, picks[channel]);
            NodeBits.add(found, picks[channel + 1]);
            return;
        }
        while (channel < ties.endChannel(node)) {
            NodeBits.add(found, picks[channel++]);
        }
    }
}
