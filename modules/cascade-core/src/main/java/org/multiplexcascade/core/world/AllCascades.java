package org.multiplexcascade.core.world;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The {@link CascadeSizes} of cascades that run to their end.
 *
 * <p>The {@link TreePeeler} settles the trees, and the {@link Climber} the rest. There are more ways, which give the same
 * sizes. A {@link FrontierSweep} is tried in a network without cycles, once climbing proves dear. Where any one pick
 * activates a node, a {@link GiantCascade} is looked for first, a {@link BranchAdder} stands in for the peeler below full
 * strength, and a {@link ReachCounter} takes over if climbing proves dearer and nodes have no values. A world takes O(n)
 * time in one layer and O(n · (n + c)) at worst; space is O(n + c).
 */
public final class AllCascades implements CascadeSizes {
    /** What it costs a {@link FrontierSweep} to visit a node, in votes of the closure. */
    private static final int VOTES_PER_VISIT = 3;

    private final WorldInvariants invariants;
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final int[] seeds;
    private final int nobody;

    /** Each channel's pick, and a spare one at the end that picks nobody. */
    private final int[] picks;

    /** Each channel's pick if that speaker alone activates the listener, else nobody. */
    private final int[] parents;

    private final int[] channelsWithParents;
    private final int[] weights;
    private final int[] sizes;
    private final TreePeeler peeler;
    private final @Nullable BranchAdder adder;
    private final ReversePicks reversePicks;
    private final Closure closure;
    private final Climber climber;
    private final Cancellation cancellation;
    private final @Nullable GiantCascade giant;
    private @Nullable ReachCounter reachCounter;
    private @Nullable FrontierSweep sweep;
    private final Backoff giantBackoff = new Backoff();
    private final Backoff sweepBackoff = new Backoff();
    private long worldsClimbed;

    /** What a world costs without the sweep, in votes of the closure. */
    private long usualCost;

    /** Prepares to measure what each node adds to the cascade of these seeds, of which there may be none. */
    public AllCascades(WorldInvariants invariants, int[] seeds, Cancellation cancellation) {
        this.invariants = invariants;
        this.seeds = seeds;
        this.cancellation = cancellation;
        network = invariants.network();
        ties = network.ties();
        nobody = network.nodeCount();
        picks = new int[ties.channelCount() + 1];
        picks[ties.channelCount()] = nobody;
        parents = invariants.hasJointNodes() ? new int[ties.channelCount()] : picks;
        Arrays.fill(parents, nobody);
        // The seeds' votes can make any channel enough.
        channelsWithParents = seeds.length == 0
                ? invariants.soloChannels()
                : IntStream.range(0, ties.channelCount()).toArray();
        weights = new int[nobody + 1];
        sizes = new int[nobody];
        peeler = new TreePeeler(invariants);
        boolean thinned = !ties.isAtFullStrength() && !invariants.hasJointNodes() && !peeler.leavesOnlyCycles();
        adder = thinned ? new BranchAdder(ties) : null;
        reversePicks = new ReversePicks(ties);
        closure = new PickClosure(network, reversePicks, weights);
        giant = seeds.length == 0 && GiantCascade.suits(invariants)
                ? new GiantCascade(ties, network.worth(), picks, sizes)
                : null;
        int[] firstChannels =
                IntStream.rangeClosed(0, nobody).map(ties::firstChannel).toArray();
        climber = new Climber(invariants, closure, firstChannels, parents, sizes, cancellation);
    }

    @Override
    public int[] measure(long worldKey) {
        closure.popAll();
        invariants.pickLive(worldKey, picks);
        if (giant != null && giantBackoff.attempt(giant::measure)) {
            return sizes;
        }
        network.worth().copyUnitsTo(weights);
        if (seeds.length > 0) {
            setAsideSeedsCascade();
        }
        if (trySweep(sweep)) {
            return sizes;
        }
        if (reachCounter != null) {
            reachCounter.measure(picks, weights, sizes);
        } else {
            peelAndClimb();
            considerOtherWays();
        }
        return sizes;
    }

    @Override
    public int sizeOfSeedsCascade() {
        return closure.size();
    }

    long giantsFound() {
        return giantBackoff.successes();
    }

    long worldsSwept() {
        return sweepBackoff.successes();
    }

    boolean countsReach() {
        return reachCounter != null;
    }

    /** Leaves the seeds' votes in the closure, and takes their cascade out of the world. */
    private void setAsideSeedsCascade() {
        reversePicks.link(picks);
        closure.pushAll(seeds);
        for (int channel = 0; channel < ties.channelCount(); channel++) {
            int settled = closure.isActive(picks[channel]) | closure.isActive(ties.listener(channel));
            picks[channel] = Branchless.choose(settled, nobody, picks[channel]);
        }
        for (int node = 0; node < nobody; node++) {
            weights[node] &= closure.isActive(node) - 1;
        }
    }

    private boolean trySweep(@Nullable FrontierSweep prepared) {
        return prepared != null
                && sweepBackoff.attempt(() -> prepared.measure(sizes, nobody + usualCost / VOTES_PER_VISIT));
    }

    private void peelAndClimb() {
        if (adder != null) {
            int[] openChannels = adder.settle(picks, weights, sizes);
            reversePicks.link(picks);
            climber.measureParents(openChannels);
            return;
        }
        peeler.peel(picks, weights);
        if (peeler.leavesOnlyCycles()) {
            peeler.closeCycles(picks, weights);
        }
        System.arraycopy(weights, 0, sizes, 0, nobody);
        if (!peeler.leavesOnlyCycles()) {
            reversePicks.link(picks);
            if (invariants.hasJointNodes()) {
                findParents();
            }
            climber.measureParents(channelsWithParents);
        }
    }

    /** Only speed is at stake, so each thread can go by the worlds that it happened to get. */
    private void considerOtherWays() {
        usualCost = closure.totalCost() / ++worldsClimbed;
        Frontiers frontiers = sweep == null && usualCost > nobody ? invariants.frontiers() : null;
        if (frontiers != null) {
            sweep = new FrontierSweep(network, frontiers, closure, picks, weights, cancellation);
        }
        if (!invariants.hasJointNodes()
                && !network.worth().hasValues()
                && closure.totalCost() / (worldsClimbed + 1) > ReachCounter.cost(ties)) {
            reachCounter = new ReachCounter(ties, cancellation);
            usualCost = ReachCounter.cost(ties);
        }
    }

    private void findParents() {
        for (int channel : channelsWithParents) {
            int node = ties.listener(channel);
            int lacking = closure.lacking(node) - network.votes(channel);
            // The node's earlier channels with the same pick come next in that speaker's list.
            int twin = reversePicks.next(channel);
            while (twin >= ties.firstChannel(node) && lacking > 0) {
                lacking -= network.votes(twin);
                twin = reversePicks.next(twin);
            }
            parents[channel] = Branchless.choose(Branchless.less(0, lacking), nobody, picks[channel]);
        }
    }
}
