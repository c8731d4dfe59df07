package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * Measures all cascades of a world without cycles, under any protocols, 64 seeds at a time.
 *
 * <p>Each seed has a bit, its <em>lane</em>, and one sweep from speakers to listeners tells in which lanes each node is
 * active. Two cascades that agree on a {@linkplain Frontiers frontier} agree from there on. So a lane ends at a frontier
 * on which it has died, or on which it matches the cascade that an earlier sweep left there. A world takes O(n + c) time
 * where cascades soon die or merge, as along a chain, and O(n · (n + c) / 64) at worst. Space is O(n).
 */
final class FrontierSweep {
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final Frontiers frontiers;
    private final Closure closure;
    private final int[] picks;
    private final int[] weights;
    private final Cancellation cancellation;
    private final LaneSums sums = new LaneSums();

    /** For each node, the lanes in which it is active. */
    private final long[] lanes;

    /** For each member of each frontier, 1 if it is active in the cascade that is known there. */
    private final byte[] known;

    /** For each frontier, the size of that cascade beyond it. */
    private final int[] beyond;

    /** Reads each world from the arrays, and the votes that its nodes lack from the closure. */
    FrontierSweep(
            CompressedMultiplex network,
            Frontiers frontiers,
            Closure closure,
            int[] picks,
            int[] weights,
            Cancellation cancellation) {
        this.network = network;
        this.frontiers = frontiers;
        this.closure = closure;
        this.picks = picks;
        this.weights = weights;
        this.cancellation = cancellation;
        ties = network.ties();
        lanes = new long[network.nodeCount() + 1];
        known = new byte[frontiers.firstMember(frontiers.count())];
        beyond = new int[frontiers.count()];
    }

    /** Writes each node's size, or gives up after visiting about this many nodes. */
    boolean measure(int[] sizes, long mostVisits) {
        Arrays.fill(known, (byte) 0);
        Arrays.fill(beyond, 0);
        long visits = 0;
        int frontier = frontiers.count() - 1;
        for (int first = (sizes.length - 1) / Long.SIZE * Long.SIZE; first >= 0; first -= Long.SIZE) {
            cancellation.check();
            if (visits > mostVisits) {
                return false;
            }
            while (frontier > 0 && frontiers.place(frontier - 1) > first) {
                frontier--;
            }
            visits += sweep(first, frontier, sizes) - first;
        }
        return true;
    }

    /** Measures the seeds from this place on; the frontier is the first after that. Returns the place where it ended. */
    private int sweep(int first, int firstFrontier, int[] sizes) {
        int seedCount = Math.min(Long.SIZE, sizes.length - first);
        for (int lane = 0; lane < seedCount; lane++) {
            lanes[frontiers.node(first + lane)] = 1L << lane;
        }
        sums.clear();
        long open = -1;
        int place = first;
        int frontier = firstFrontier;
        for (; open != 0; frontier++) {
            for (; place < frontiers.place(frontier); place++) {
                int node = frontiers.node(place);
                lanes[node] |= lanesThatActivate(node);
                sums.add(lanes[node] & open, weights[node]);
            }
            if (place >= first + seedCount) {
                open = endLanes(frontier, open);
            }
        }
        int[] found = sums.sums();
        int largest = 0;
        for (int lane = 0; lane < seedCount; lane++) {
            sizes[frontiers.node(first + lane)] = found[lane];
            largest = found[lane] > found[largest] ? lane : largest;
        }
        leaveBehind(largest, found[largest], first, firstFrontier, frontier);
        return place;
    }

    private long lanesThatActivate(int node) {
        long some = 0;
        long all = -1;
        int leastVotes = Integer.MAX_VALUE;
        int spareVotes = -closure.lacking(node);
        int channel = ties.firstChannel(node);
        while (channel < ties.endChannel(node)) {
            some |= lanes[picks[channel]];
            all &= lanes[picks[channel]];
            leastVotes = Math.min(leastVotes, network.votes(channel));
            spareVotes += network.votes(channel++);
        }
        long oneIsEnough = Branchless.less(leastVotes, closure.lacking(node)) - 1L;
        long oneCanBeSpared = Branchless.less(spareVotes, leastVotes) - 1L;
        long active = some & (all | oneIsEnough);
        return active | lanesWithEnoughVotes(node, some & ~active & oneCanBeSpared);
    }

    /** Lanes in which the same picks are active are decided together. */
    private long lanesWithEnoughVotes(int node, long candidates) {
        long active = 0;
        long undecided = candidates;
        while (undecided != 0) {
            int lane = Long.numberOfTrailingZeros(undecided);
            long alike = undecided;
            int lacking = closure.lacking(node);
            for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                long yes = -((lanes[picks[channel]] >>> lane) & 1);
                alike &= ~(lanes[picks[channel]] ^ yes);
                lacking -= network.votes(channel) & (int) yes;
            }
            active |= alike & -(long) Branchless.less(lacking, 1);
            undecided &= ~alike;
        }
        return active;
    }

    /** Returns the lanes that stay open. */
    private long endLanes(int frontier, long open) {
        long alive = 0;
        long different = 0;
        for (int member = frontiers.firstMember(frontier); member < frontiers.firstMember(frontier + 1); member++) {
            long active = lanes[frontiers.member(member)];
            alive |= active;
            different |= active ^ -(long) known[member];
        }
        sums.add(open & ~different, beyond[frontier]);
        return open & alive & different;
    }

    /** Makes the lane's cascade the known one on the frontiers that the sweep reached, and clears all lanes. */
    private void leaveBehind(int lane, int size, int first, int firstFrontier, int endFrontier) {
        int left = size;
        int place = first;
        for (int frontier = firstFrontier; frontier < endFrontier; frontier++) {
            for (; place < frontiers.place(frontier); place++) {
                int node = frontiers.node(place);
                left -= weights[node] & -(int) ((lanes[node] >>> lane) & 1);
            }
            beyond[frontier] = first + lane < place ? left : 0;
            for (int member = frontiers.firstMember(frontier); member < frontiers.firstMember(frontier + 1); member++) {
                known[member] = (byte) ((lanes[frontiers.member(member)] >>> lane) & 1);
            }
        }
        while (place > first) {
            lanes[frontiers.node(--place)] = 0;
        }
    }
}
