package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * A cascade that takes most of the network although some nodes are blocked, and what it gains as those are freed. Where
 * any one pick activates a node, {@link Downstream} finds it sooner than a {@link SeedCascade}.
 */
public final class BlockedGiant {
    private final WorldInvariants invariants;
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final int[] seeds;
    private final int[] nodes;
    private final int[] picks;
    private final Downstream downstream;
    private final Backoff backoff = new Backoff();
    private final long[] weighed;
    private final boolean suits;

    /** The seeds and the nodes to block are all distinct. */
    public BlockedGiant(WorldInvariants invariants, int[] seeds, int[] nodes) {
        this.invariants = invariants;
        this.seeds = seeds;
        this.nodes = nodes;
        network = invariants.network();
        ties = network.ties();
        suits = !network.hasNeeds() && invariants.followsAnyLink();
        picks = new int[suits ? ties.channelCount() : 0];
        downstream = new Downstream(ties, picks);
        weighed = NodeBits.none(ties.nodeCount());
    }

    /** Writes the cascade's units with none of the nodes blocked, the first, the first two and so on, or gives up. */
    public boolean measure(long worldKey, int[] unitsByCount) {
        return suits && backoff.attempt(() -> sweep(worldKey, unitsByCount));
    }

    private boolean sweep(long worldKey, int[] unitsByCount) {
        invariants.pickLive(worldKey, picks);
        for (int node : nodes) {
            Arrays.fill(picks, ties.firstChannel(node), ties.endChannel(node), ties.nodeCount());
        }
        if (downstream.find(seeds) <= ties.nodeCount() / 2) {
            return false;
        }
        Arrays.fill(weighed, 0);
        unitsByCount[nodes.length] = newUnits();
        for (int count = nodes.length - 1; count >= 0; count--) {
            if (!free(nodes[count], worldKey)) {
                return false;
            }
            unitsByCount[count] = unitsByCount[count + 1] + newUnits();
        }
        return true;
    }

    /** False if the cascade that follows takes too long. */
    private boolean free(int node, long worldKey) {
        if (network.canActivate(node)) {
            for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                picks[channel] = invariants.worlds().pick(worldKey, channel);
            }
        }
        return downstream.hearsActive(node) == 0 || downstream.add(node) > 0;
    }

    /** The units of the nodes that have activated since the last call. */
    private int newUnits() {
        long[] active = downstream.nodes();
        int units = 0;
        for (int word = 0; word < active.length; word++) {
            long added = active[word] & ~weighed[word];
            weighed[word] = active[word];
            if (network.worth().hasValues()) {
                for (; added != 0; added &= added - 1) {
                    units += network.worth().units(NodeBits.first(word, added));
                }
            } else {
                units += Long.bitCount(added);
            }
        }
        return units;
    }
}
