package org.multiplexcascade.core.seeds;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.reverse.ReverseSearch;
import org.multiplexcascade.core.sampling.SamplingRun;
import org.multiplexcascade.core.search.BeamSearch;
import org.multiplexcascade.core.search.ChoosingWorlds;
import org.multiplexcascade.core.world.WorldInvariants;

/** Chooses the best seeds with as much effort as the network's size allows, and then measures them afresh. */
public final class SeedSearch {
    /** Effort is counted in the items of worlds, so that it is the same on every machine. */
    private static final double EFFORT_FOR_WORLDS = 1.5e9;

    private static final double EFFORT_FOR_MORE_SETS = 1e8;
    private static final double MORE_WORLDS_FOR_SHORTLISTS = 2;
    private static final int OVERHEAD_PER_WORLD = 20;
    private static final int FEWEST_WORLDS = 200;
    private static final int MOST_SETS = 128;
    private static final int FEWEST_SETS_WITH_JOINT_NODES = 4;
    private static final double SHARE_OF_TIME_FOR_REVERSE_SETS = 0.1;
    private static final double SHARE_OF_TIME_FOR_CHOOSING = 0.9;

    private final CompressedMultiplex network;
    private final int seedCount;
    private final BitSet candidates;
    private final RunOptions options;
    private final int worlds;
    private final int sets;
    private final boolean shortlists;
    private final boolean triesGroups;
    private double progress;

    /** Prepares to find this many seeds, from 1 up to the number of candidates. */
    public SeedSearch(CompressedMultiplex network, int seedCount, BitSet candidates, RunOptions options) {
        this.network = network;
        this.seedCount = seedCount;
        this.candidates = candidates;
        this.options = options;
        double effortPerWorld = (double) seedCount * (OVERHEAD_PER_WORLD + network.itemsPerWorld());
        int fewestSets = network.hasJointNodes() && seedCount > 1 ? FEWEST_SETS_WITH_JOINT_NODES : 1;
        worlds = (int) Math.min(
                ChoosingWorlds.wanted(network, options),
                Math.max(FEWEST_WORLDS, EFFORT_FOR_WORLDS / effortPerWorld / fewestSets));
        sets = (int) Math.max(fewestSets, Math.min(MOST_SETS, EFFORT_FOR_MORE_SETS / effortPerWorld / worlds));
        shortlists = seedCount > 1 && effortPerWorld * worlds > EFFORT_FOR_MORE_SETS && worlds >= FEWEST_WORLDS;
        triesGroups = network.hasNeeds() && fewestSets > 1;
    }

    /** Chooses and measures, once. A rival is as many distinct seeds to measure as well, or none. */
    public BestSeeds run(int[] rival, Monitor monitor) {
        ChosenSeeds chosen = choose(monitor);
        List<int[]> rivals = rival.length == 0 ? List.of() : List.of(rival, chosen.topAlone);
        return measure(network, chosen, rivals, options, new StageMonitor(monitor, progress, 1));
    }

    /** Only chooses, once. */
    public ChosenSeeds choose(Monitor monitor) {
        if (!ReverseSearch.suits(network)) {
            return chooseInWorlds(OptionalDouble.empty(), monitor);
        }
        ReverseSearch reverse = ReverseSearch.run(
                network, seedCount, candidates, options, stageUpTo(SHARE_OF_TIME_FOR_REVERSE_SETS, monitor));
        OptionalDouble ceiling = OptionalDouble.of(reverse.ceiling());
        // A network so small that several sets can be kept alive is searched more thoroughly in worlds.
        if (sets > 1 || network.hasOneWorld() || !reverse.isTrusted()) {
            return chooseInWorlds(ceiling, monitor);
        }
        String note = String.format(
                Locale.ROOT,
                "The seeds were chosen by tracing %,d activations back to who could have started them, and measured on"
                        + " fresh samples. A better set may exist.",
                reverse.setCount());
        return new ChosenSeeds(reverse.seeds(), reverse.topAlone(), ceiling, List.of(note));
    }

    private ChosenSeeds chooseInWorlds(OptionalDouble ceiling, Monitor monitor) {
        WorldInvariants invariants = new WorldInvariants(network, monitor);
        RunOptions choosing = options.withSamples(worlds);
        int mostWorlds = shortlists
                ? (int) Math.min(ChoosingWorlds.wanted(network, options), MORE_WORLDS_FOR_SHORTLISTS * worlds)
                : worlds;
        BeamSearch beam = new BeamSearch(
                candidates,
                sets,
                shortlists
                        ? new Shortlisting(invariants, seedCount, candidates, options.withSamples(mostWorlds))::appraise
                        : (chosen, stage) -> new MarginalGains(invariants, chosen, choosing, stage));
        int[] seeds = beam.choose(seedCount, stageUpTo(SHARE_OF_TIME_FOR_CHOOSING / (triesGroups ? 2 : 1), monitor));
        if (triesGroups) {
            seeds = GroupSearch.improve(
                    seeds, candidates, invariants, choosing, stageUpTo(SHARE_OF_TIME_FOR_CHOOSING, monitor));
        }
        return new ChosenSeeds(
                seeds, beam.topAlone(), ceiling, List.of(ChoosingWorlds.note("seeds", network, mostWorlds)));
    }

    private Monitor stageUpTo(double end, Monitor whole) {
        Monitor stage = new StageMonitor(whole, progress, end);
        progress = end;
        return stage;
    }

    /** Samples the spreads of the first of these distinct seeds, the first two and so on, and of any rivals. */
    public static BestSeeds measure(
            CompressedMultiplex network, ChosenSeeds chosen, List<int[]> rivals, RunOptions options, Monitor monitor) {
        RankedSeedsExperiment experiment = new RankedSeedsExperiment(
                new WorldInvariants(network, monitor), chosen.seeds, rivals, options, monitor);
        return new RankedSeeds(chosen, new SamplingRun<>(experiment, network, options, monitor).run());
    }
}
