package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The cascade of a hub or of seeds, in a world in which any one pick activates a node. It sweeps over the picks in the order of
 * memory until no node is added. That is more work than following them, but it seldom waits for memory. It gives up
 * where the cascade spreads slowly, after O(n) visits to nodes. Space is O(n).
 */
final class Downstream {
    private static final int MOST_VISITS_PER_NODE = 16;

    /** The cascade is followed along this part of the ties before the first sweep, which would add few nodes. */
    private static final int HEAD_START = 256;

    /** While less than this part of the nodes is active, it is quicker to look only for picks of those. */
    private static final int FEW = 16;

    private static final int BATCH = 256;

    private final CompressedTies ties;
    private final int[] picks;
    private final long[] active;
    private final int[] queue;
    private final int[] yeses = new int[BATCH];
    private int size;
    private long visitsLeft;

    Downstream(CompressedTies ties, int[] picks) {
        this.ties = ties;
        this.picks = picks;
        active = NodeBits.none(ties.nodeCount());
        queue = new int[ties.nodeCount() + 1];
    }

    /** The {@link NodeBits} of the latest search. They include those that it started from. */
    long[] nodes() {
        return active;
    }

    /** Returns the number of nodes in the cascade of these, or 0 if it gives up. */
    int find(int... starts) {
        Arrays.fill(active, 0);
        size = 0;
        visitsLeft = (long) MOST_VISITS_PER_NODE * ties.nodeCount();
        return add(starts);
    }

    /** Goes on from the latest search with further nodes, which are distinct and not yet active. */
    int add(int... starts) {
        if (follow(starts)) {
            return size;
        }
        while (visitsLeft > 0) {
            visitsLeft -= ties.nodeCount() - size + active.length;
            int added = size < ties.nodeCount() / FEW ? sweepChannels() : sweepInactiveNodes();
            if (added == 0) {
                return size;
            }
            size += added;
        }
        return 0;
    }

    /** Tells whether the cascade ended within its head start. */
    private boolean follow(int[] starts) {
        int end = 0;
        for (int node : starts) {
            NodeBits.add(active, node);
            queue[end++] = node;
        }
        int done = 0;
        for (int tiesLeft = ties.tieCount() / HEAD_START; done < end && tiesLeft > 0; done++) {
            int speaker = queue[done];
            for (int place = ties.firstAudience(speaker); place < ties.endAudience(speaker); place++) {
                int channel = ties.audienceChannel(place);
                if (picks[channel] == speaker && NodeBits.has(active, ties.listener(channel)) == 0) {
                    NodeBits.add(active, ties.listener(channel));
                    queue[end++] = ties.listener(channel);
                }
            }
            tiesLeft -= ties.endAudience(speaker) - ties.firstAudience(speaker);
        }
        size += end;
        return done == end;
    }

    private int sweepChannels() {
        int count = 0;
        for (int from = 0; from < ties.channelCount(); from += BATCH) {
            int to = Math.min(ties.channelCount(), from + BATCH);
            int end = 0;
            for (int channel = from; channel < to; channel++) {
                yeses[end] = channel;
                end += NodeBits.has(active, picks[channel]);
            }
            for (int entry = 0; entry < end; entry++) {
                int node = ties.listener(yeses[entry]);
                count += 1 - NodeBits.has(active, node);
                NodeBits.add(active, node);
            }
        }
        return count;
    }

    private int sweepInactiveNodes() {
        int count = 0;
        for (int word = 0; word < active.length; word++) {
            long added = 0;
            for (long left = NodeBits.missing(active, word, ties.nodeCount()); left != 0; left &= left - 1) {
                added |= left & -left & -hearsActive(NodeBits.first(word, left));
            }
            active[word] |= added;
            count += Long.bitCount(added);
        }
        return count;
    }

    /** 1 if the node picked an active one, else 0. */
    int hearsActive(int node) {
        int channel = ties.firstChannel(node);
        int end = ties.endChannel(node);
        if (end - channel == 2) {
            return NodeBits.has(active, picks[channel]) | NodeBits.has(active, picks[channel + 1]);
        }
        int hears = 0;
        while (channel < end) {
            hears |= NodeBits.has(active, picks[channel++]);
        }
        return hears;
    }
}
