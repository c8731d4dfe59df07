package org.multiplexcascade.core.reverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Guarantee;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.reverse.Coverage.Choice;
import org.multiplexcascade.core.search.ChoosingWorlds;

/**
 * Chooses seeds by reverse reachable sets, and bounds what the best seeds would reach.
 *
 * <p>Where any one tie activates a node, a root activates just when a seed lies in the set of nodes that it hears,
 * directly or through others. So a spread is the share of random sets that the seeds cover. The bound follows Tang, Tang,
 * Xiao and Yuan (2018).
 *
 * <p>A trial decides how many sets to draw. If it finds them large, and mostly covered by seeds that are clearly worth
 * taking, those seeds are <em>settled</em>. Later walks end on meeting one and are not stored, and the trial is repeated.
 * If walks are still dear, they also end once they are far longer than any that was seen to miss those seeds.
 */
public final class ReverseSearch {
    /** Effort is counted in the nodes and channels of walks, so that it is the same on every machine. */
    private static final double EFFORT = 1.5e7;

    private static final double LEAST_EFFORT = 6e6;
    private static final double EFFORT_PER_NODE = 100;
    private static final double SHARE_OF_EFFORT_FOR_TRIAL = 0.05;
    private static final int SCALE_OF_LATER_TRIALS = 3;
    private static final double SETS_PER_SEED_WORTH_A_SECOND_TRIAL = 2000;
    private static final double SHARE_OF_EFFORT_AFTER_CUTTING = 0.4;
    private static final int SEEDS_PER_UNCLEAR_SEED = 8;
    private static final int SHORTEST_CUT = 16;
    private static final int TRIAL_GROWTH = 8;
    private static final int FEWEST_TRIAL_SETS = 16;
    private static final int MOST_ENTRIES = 1 << 25;
    private static final int MOST_SETS = 1 << 30;

    /** So many covered sets for each seed put a typical gain within about 3%. */
    private static final double COVERED_PER_SEED = 1000;

    private static final int FEWEST_SETS_PER_SEED = 200;
    private static final double NEARLY_ALL = 0.99;

    /** The square root of a count has a standard deviation of a half. */
    private static final double CLEAR_LEAD_IN_ROOTS = 3;

    /** Half of what {@link Guarantee#ceiling} allows. It halves with each overflow, so all draws together stay within that. */
    private static final double CHANCE_OF_LOW_CEILING = 0.0125;

    private static final double SHARE_OF_TIME_FOR_TRIALS = 0.2;

    private final CompressedMultiplex network;
    private final Terrain terrain;
    private final int seedCount;
    private final BitSet open;
    private final RunOptions options;
    private final Monitor monitor;
    private final Monitor silent;
    private final double diligence;
    private final double effort;
    private final double mostSets;
    private int samplesDrawn;
    private int overflows;
    private int[] seeds = new int[0];
    private int[] topAlone = new int[0];
    private int setCount;
    private double ceiling;
    private boolean isTrusted;

    private ReverseSearch(
            CompressedMultiplex network, int seedCount, BitSet candidates, RunOptions options, Monitor monitor) {
        this.seedCount = seedCount;
        this.options = options;
        this.monitor = monitor;
        silent = new StageMonitor(monitor, 0, 0);
        this.network = network;
        terrain = new Terrain(network, candidates);
        open = (BitSet) candidates.clone();
        int worlds = ChoosingWorlds.wanted(network, options);
        diligence = Math.max(1, (double) worlds / RunOptions.DEFAULT_SAMPLES);
        effort = diligence * Math.max(EFFORT, EFFORT_PER_NODE * network.nodeCount());
        mostSets = Math.min(
                MOST_SETS,
                (double) (network.hasOneWorld() ? RunOptions.DEFAULT_SAMPLES : worlds) * network.nodeCount());
    }

    /** Whether any one tie activates a node, and there is something to reach. */
    public static boolean suits(CompressedMultiplex network) {
        return !network.hasJointNodes()
                && network.worth().allUnits() > 0
                && Math.max(network.nodeCount(), network.ties().tieCount()) < Lanes.MOST_ITEMS;
    }

    /** Finds this many of the candidates, in a network that it {@link #suits}. */
    public static ReverseSearch run(
            CompressedMultiplex network, int seedCount, BitSet candidates, RunOptions options, Monitor monitor) {
        ReverseSearch search = new ReverseSearch(network, seedCount, candidates, options, monitor);
        search.chooseRest(search.sampleAfterTrials());
        return search;
    }

    private SetSample sampleAfterTrials() {
        int trialScale = 1;
        while (true) {
            SetSample trial = trial(trialScale);
            Coverage coverage = coverageOf(trial);
            List<Choice> choices = coverage.chooseGreedily(seedCount - seeds.length, 1);
            double share = (coverage.covered() - trial.sets.reached + 1.0) / trial.count;
            double wanted = Math.min(
                    mostSets,
                    diligence * Math.max(LEAST_EFFORT / trial.workPerSet(), COVERED_PER_SEED * seedCount / share));
            boolean isDear = affordable(1, trial) < wanted / 2;
            int[] settled = isDear ? worthSettling(choices, trial) : new int[0];
            boolean areTooFew = affordable(1, trial) < SETS_PER_SEED_WORTH_A_SECOND_TRIAL * seedCount;
            if (settled.length == 0 && !(isDear && areTooFew && trialScale == 1)) {
                return lastSample(wanted, trial, isDear && seeds.length > 0);
            }
            take(settled);
            terrain.settle(seeds);
            trialScale = SCALE_OF_LATER_TRIALS;
        }
    }

    private SetSample lastSample(double wanted, SetSample trial, boolean cutsWalks) {
        SetSample alike = trial;
        if (cutsWalks) {
            terrain.longestWalk = SHORTEST_CUT + 2 * trial.sets.longest;
            alike = draw(trial.count, trial, silent);
        }
        overflows = 0;
        double count = Math.min(wanted, affordable(cutsWalks ? SHARE_OF_EFFORT_AFTER_CUTTING : 1, alike));
        return draw(count, alike, new StageMonitor(monitor, SHARE_OF_TIME_FOR_TRIALS, 1));
    }

    private double affordable(double shareOfEffort, SetSample alike) {
        return Math.min(shareOfEffort * effort / alike.workPerSet(), MOST_ENTRIES / 1.25 / alike.entriesPerSet());
    }

    private SetSample trial(int scale) {
        SetSample trial = SetSample.unknown(network.nodeCount());
        double share = scale * SHARE_OF_EFFORT_FOR_TRIAL;
        double count = 2;
        do {
            trial = draw(count, trial, silent);
            double affordable = Math.max(scale * FEWEST_TRIAL_SETS, share * effort / trial.workPerSet());
            affordable = Math.min(affordable, MOST_ENTRIES / 2.0 / trial.entriesPerSet());
            count = Math.min(
                    Math.min(affordable, SHARE_OF_EFFORT_FOR_TRIAL * mostSets), (double) TRIAL_GROWTH * trial.count);
        } while (count > 2.0 * trial.count);
        return trial;
    }

    /** About so many fresh sets, or fewer if they would not fit. */
    private SetSample draw(double wanted, SetSample alike, Monitor stage) {
        int nodeCount = network.nodeCount();
        // With as many sets for each node, what a seed counts for itself has no error at all.
        int count = (int) (wanted < nodeCount ? Math.max(1, wanted) : nodeCount * Math.rint(wanted / nodeCount));
        // Worlds are keyed by this key, so they are none of those that measure a spread.
        RunOptions fresh = options.withRandomSeed(ChoosingWorlds.key(options.randomSeed(), samplesDrawn++));
        return alike.drawAlike(count, Math.max(MOST_ENTRIES, nodeCount + 1), terrain, fresh, stage)
                .orElseGet(() -> {
                    overflows++;
                    return draw(wanted / 2, alike, new StageMonitor(stage, 1, 1));
                });
    }

    private Coverage coverageOf(SetSample sample) {
        Coverage coverage = new Coverage(sample, network.ties(), open, seedCount, monitor);
        if (seeds.length == 0) {
            topAlone = coverage.leaders(seedCount);
        }
        return coverage;
    }

    /**
     * The first choices that add clearly more than the last, if their sets are most of the sample's bulk. A few need not be
     * clear if the settled seeds now and then miss their giant cascade, since those walks would keep all others from being cut.
     */
    private int[] worthSettling(List<Choice> choices, SetSample trial) {
        int last = choices.get(choices.size() - 1).gain;
        double clearGain = Math.max(2.0 * last, Math.pow(Math.sqrt(last) + CLEAR_LEAD_IN_ROOTS, 2));
        boolean missGiant = seeds.length > 0 && trial.sets.longest > trial.workPerSet();
        int unclear = missGiant ? choices.size() / SEEDS_PER_UNCLEAR_SEED : 0;
        for (int place = 0; place < unclear || choices.get(place).gain >= clearGain; place++) {
            if (choices.get(place).coveredEntries > trial.sets.length / 2) {
                return nodes(choices.subList(0, place + 1));
            }
        }
        return new int[0];
    }

    private void chooseRest(SetSample sample) {
        Coverage coverage = coverageOf(sample);
        take(coverage.polish(nodes(coverage.chooseGreedily(seedCount - seeds.length, seedCount))));
        setCount = sample.count;
        isTrusted = setCount >= (long) FEWEST_SETS_PER_SEED * seedCount || coverage.covered() >= NEARLY_ALL * setCount;
        ceiling = highestChance(coverage.ceiling(), setCount)
                * network.worth().allUnits()
                * network.worth().unit();
    }

    private void take(int[] nodes) {
        seeds = IntStream.concat(Arrays.stream(seeds), Arrays.stream(nodes)).toArray();
        Arrays.stream(nodes).forEach(open::clear);
    }

    private static int[] nodes(List<Choice> choices) {
        return choices.stream().mapToInt(choice -> choice.node).toArray();
    }

    /** The highest mean chance at which independent tries could well hit so seldom. Their chances may differ (Hoeffding 1963). */
    private double highestChance(long hits, int tries) {
        double seen = (double) hits / tries;
        double low = seen;
        double high = 1;
        while (high - low > 1e-9 * high) {
            double chance = (low + high) / 2;
            double divergence =
                    (hits == 0 ? 0 : seen * Math.log(seen / chance)) + (1 - seen) * Math.log((1 - seen) / (1 - chance));
            if (Math.exp(-tries * divergence) < Math.scalb(CHANCE_OF_LOW_CEILING, -overflows)) {
                high = chance;
            } else {
                low = chance;
            }
        }
        return high;
    }

    public int[] seeds() {
        return seeds;
    }

    /** As many candidates, by the sets that each lies in, from the last sample before any seed was settled. */
    public int[] topAlone() {
        return topAlone;
    }

    /** The number of sets that chose the last seeds. */
    public int setCount() {
        return setCount;
    }

    /** See {@link Guarantee#ceiling}. */
    public double ceiling() {
        return ceiling;
    }

    /** False if sets stayed so large that too few could be drawn to choose well. The ceiling holds all the same. */
    public boolean isTrusted() {
        return isTrusted;
    }
}
