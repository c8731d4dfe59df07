package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.Worth;

/**
 * The {@link CascadeSizes} of single seeds under a step limit.
 *
 * <p>A cascade that is cut short no longer contains the cascades of its members, so nothing can be shared but the
 * world. Each node's cascade is walked along the picks, which are far fewer than the ties. A world takes the time of
 * all its cascades together, which is O(n · (n + c)) where the limit lets them grow large. Space is O(n + c).
 */
final class ShortCascades implements CascadeSizes {
    private final WorldInvariants invariants;
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final Worth worth;
    private final Cancellation cancellation;
    private final int[] picks;
    private final ReversePicks reversePicks;

    /** The votes that each node lacks; 0 or less once it is active. */
    private final int[] lacking;

    /** The channels that say yes, in order: both the queue of the search and its undo log. */
    private final int[] log;

    /** The first pickers of the nodes that activate in this step, which say yes in the next. */
    private final int[] upcoming;

    private final int[] sizes;

    ShortCascades(WorldInvariants invariants, Cancellation cancellation) {
        this.invariants = invariants;
        this.cancellation = cancellation;
        network = invariants.network();
        ties = network.ties();
        worth = network.worth();
        picks = new int[ties.channelCount()];
        reversePicks = new ReversePicks(ties);
        lacking = new int[network.nodeCount()];
        Arrays.setAll(lacking, network::required);
        log = new int[ties.channelCount() + 1];
        upcoming = new int[network.nodeCount() + 1];
        sizes = new int[network.nodeCount()];
    }

    @Override
    public int[] measure(long worldKey) {
        invariants.pickLive(worldKey, picks);
        reversePicks.link(picks);
        for (int seed = 0; seed < sizes.length; seed++) {
            sizes[seed] = invariants.canStartAlone(seed) && reversePicks.first(seed) != ReversePicks.END
                    ? walk(seed)
                    : worth.units(seed);
        }
        return sizes;
    }

    @Override
    public int sizeOfSeedsCascade() {
        return 0;
    }

    private int walk(int seed) {
        cancellation.check();
        lacking[seed] = 0;
        log[0] = reversePicks.first(seed);
        int size = worth.units(seed);
        int done = 0;
        int end = 1;
        for (int stepsLeft = network.stepLimit(); done < end; stepsLeft--) {
            int upcomingCount = 0;
            while (done < end) {
                int channel = log[done++];
                int sibling = reversePicks.next(channel);
                log[end] = sibling;
                end += Branchless.less(ReversePicks.END, sibling);
                int node = ties.listener(channel);
                int before = lacking[node];
                lacking[node] = before - network.votes(channel);
                int fires = Branchless.less(0, before) & Branchless.less(lacking[node], 1);
                size += worth.units(node) & -fires;
                upcoming[upcomingCount] = reversePicks.first(node);
                upcomingCount += fires & Branchless.less(ReversePicks.END, reversePicks.first(node));
            }
            for (int place = 0; stepsLeft > 1 && place < upcomingCount; place++) {
                log[end++] = upcoming[place];
            }
        }
        for (int entry = 0; entry < end; entry++) {
            lacking[ties.listener(log[entry])] += network.votes(log[entry]);
        }
        lacking[seed] = network.required(seed);
        return size;
    }
}
