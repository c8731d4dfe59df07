package org.multiplexcascade.core.blocking;

import java.util.BitSet;
import java.util.List;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.search.BeamSearch;
import org.multiplexcascade.core.search.ChoosingWorlds;

/**
 * Chooses nodes to block with as much effort as the cascade's size allows. Savings are not submodular under any
 * protocol, so the search always keeps more than one set, and has no guarantee.
 */
public final class BlockSearch {
    /** Effort is counted in the nodes and links of cascades, so that it is the same on every machine. */
    private static final double EFFORT_FOR_WORLDS = 3e8;

    private static final double EFFORT_FOR_MORE_SETS = 5e7;
    private static final double EFFORT_FOR_NOMINATING = 1.5e6;
    private static final double EFFORT_FOR_KEPT_WORLDS = 1.5e7;
    private static final double MOST_KEPT_ITEMS = 1e7;
    private static final int FEWEST_NOMINATING_WORLDS = 32;
    private static final int FEWEST_NODES_FOR_SHORTLIST = 4;
    private static final int OVERHEAD_PER_WORLD = 20;
    private static final int TRIAL_WORLDS = 16;
    private static final int FEWEST_WORLDS = 100;
    private static final int MOST_SETS = 128;
    private static final double SHARE_OF_TIME_FOR_CHOOSING = 0.85;
    private static final double SHARE_OF_TIME_FOR_SHORTLIST = 0.4;

    private final BlockedSpreads spreads;
    private final int count;
    private final int wanted;
    private final double workPerWorld;
    private final int sets;
    private final boolean shortlists;
    private int worlds;

    private BlockSearch(BlockedSpreads spreads, int count, Monitor monitor) {
        this.spreads = spreads;
        this.count = count;
        CompressedMultiplex network = spreads.invariants.network();
        wanted = ChoosingWorlds.wanted(network, spreads.options);
        workPerWorld = workPerWorld(spreads, monitor);
        int fewestSets = Math.min(count, 2);
        worlds = affordable(wanted, count * workPerWorld * fewestSets);
        // Each set also costs a few passes over all nodes, however small the cascade.
        double effortPerSet = count * workPerWorld * worlds + 20.0 * count * network.itemsPerWorld();
        sets = (int) Math.max(fewestSets, Math.min(MOST_SETS, EFFORT_FOR_MORE_SETS / effortPerSet));
        shortlists = count >= FEWEST_NODES_FOR_SHORTLIST
                && count * workPerWorld * worlds > EFFORT_FOR_MORE_SETS
                && spreads.invariants.followsAnyLink();
    }

    /** Finds this many of the candidates, which are no seeds, and measures them afresh. */
    public static Blocking run(BlockedSpreads spreads, int count, BitSet candidates, Monitor monitor) {
        BlockSearch search = new BlockSearch(spreads, count, monitor);
        double share = search.shortlists ? SHARE_OF_TIME_FOR_SHORTLIST : SHARE_OF_TIME_FOR_CHOOSING;
        Monitor choosing = new StageMonitor(monitor, 0, share);
        int[] nodes = search.shortlists
                ? search.chooseFromShortlist(candidates, choosing)
                : search.chooseFromAll(candidates, choosing);
        return spreads.asBlocked(
                nodes,
                List.of(ChoosingWorlds.note("nodes", spreads.invariants.network(), search.worlds)),
                new StageMonitor(monitor, share, 1));
    }

    private int[] chooseFromAll(BitSet candidates, Monitor monitor) {
        RunOptions choosing = spreads.options.withSamples(worlds);
        return new BeamSearch(
                        candidates,
                        sets,
                        (blocked, stage) ->
                                MarginalSavings.sample(spreads.invariants, spreads.seeds, blocked, choosing, stage))
                .choose(count, monitor);
    }

    private int[] chooseFromShortlist(BitSet candidates, Monitor monitor) {
        int nominating =
                (int) Math.min(wanted, Math.max(FEWEST_NOMINATING_WORLDS, EFFORT_FOR_NOMINATING / workPerWorld));
        BlockShortlist shortlist =
                new BlockShortlist(spreads, count, candidates, nominating, new StageMonitor(monitor, 0, 0.3));
        double items = OVERHEAD_PER_WORLD
                + shortlist.keep(Math.min(wanted, TRIAL_WORLDS), new StageMonitor(monitor, 0.3, 0.3));
        double affordable = Math.max(worlds, EFFORT_FOR_KEPT_WORLDS / (workPerWorld + items * count * sets));
        worlds = (int) Math.min(Math.min(wanted, affordable), 1 + MOST_KEPT_ITEMS / items);
        shortlist.keep(worlds, new StageMonitor(monitor, 0.3, 0.6));
        return new BeamSearch(shortlist.nodes, sets, shortlist::appraise)
                .choose(count, new StageMonitor(monitor, 0.6, 1));
    }

    /** What finding all savings in one world takes, by a short trial. */
    static double workPerWorld(BlockedSpreads spreads, Monitor monitor) {
        RunOptions trial = spreads.options.withSamples(
                Math.min(TRIAL_WORLDS, ChoosingWorlds.wanted(spreads.invariants.network(), spreads.options)));
        return OVERHEAD_PER_WORLD
                + MarginalSavings.sample(
                                spreads.invariants, spreads.seeds, new int[0], trial, new StageMonitor(monitor, 0, 0))
                        .workPerWorld();
    }

    /** As many of the worlds wanted as the effort allows. */
    static int affordable(int wanted, double effortPerWorld) {
        return (int) Math.min(wanted, Math.max(FEWEST_WORLDS, EFFORT_FOR_WORLDS / effortPerWorld));
    }
}
