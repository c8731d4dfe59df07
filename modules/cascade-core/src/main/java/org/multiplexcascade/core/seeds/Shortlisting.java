package org.multiplexcascade.core.seeds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.search.Appraisal;
import org.multiplexcascade.core.search.ChoosingWorlds;
import org.multiplexcascade.core.search.Leaders;
import org.multiplexcascade.core.world.WorldInvariants;

/**
 * Appraises one set of seeds after another, and lets each appraisal profit from those before.
 *
 * <p>One more seed changes most nodes' gains little. So after the first round all nodes are only screened, in a few fresh
 * worlds, and a running mean pools the screenings. Its leaders make the shortlist, with those of the latest screening
 * alone, which shows a node that has just found its partner. Only the shortlist is measured in many worlds.
 */
final class Shortlisting {
    private static final int WORLDS_PER_SCREENING_WORLD = 80;
    private static final int FEWEST_SCREENING_WORLDS = 8;
    private static final double WEIGHT_OF_LATEST = 0.08;
    private static final int BY_RUNNING_MEAN = 12;
    private static final int BY_EACH_OTHER_SCORE = 3;

    /** A good node that is passed over in an early round comes back in a later one, so those take fewer worlds. */
    private static final double LEAST_SHARE_OF_WORLDS = 0.0625;

    private static final double SHARE_OF_TIME_FOR_SCREENING = 0.2;

    private final WorldInvariants invariants;
    private final int seedCount;
    private final BitSet candidates;
    private final RunOptions options;
    private final double[] runningMeans;
    private int screenings;

    /** Measures the last of so many seeds, at least 2, in {@code options.samples()} worlds. */
    Shortlisting(WorldInvariants invariants, int seedCount, BitSet candidates, RunOptions options) {
        this.seedCount = seedCount;
        this.invariants = invariants;
        this.candidates = candidates;
        this.options = options;
        runningMeans = new double[invariants.network().nodeCount()];
    }

    /** The empty set must come first. */
    Appraisal appraise(int[] seeds, Monitor monitor) {
        if (seeds.length == 0) {
            MarginalGains alone =
                    new MarginalGains(invariants, seeds, options.withSamples(options.samples() / 4), monitor);
            Arrays.setAll(runningMeans, alone::gain);
            return alone;
        }
        RunOptions few = options.withSamples(
                        Math.max(FEWEST_SCREENING_WORLDS, options.samples() / WORLDS_PER_SCREENING_WORLD))
                .withRandomSeed(ChoosingWorlds.key(options.randomSeed(), screenings++));
        MarginalGains screened =
                new MarginalGains(invariants, seeds, few, new StageMonitor(monitor, 0, SHARE_OF_TIME_FOR_SCREENING));
        Arrays.setAll(
                runningMeans,
                node -> runningMeans[node] + WEIGHT_OF_LATEST * (screened.gain(node) - runningMeans[node]));
        double[] synergy = screened.synergy();
        BitSet open = (BitSet) candidates.clone();
        Arrays.stream(seeds).forEach(open::clear);
        int[] shortlist = Stream.of(
                        Leaders.of(open, BY_RUNNING_MEAN, node -> runningMeans[node]),
                        Leaders.of(open, BY_EACH_OTHER_SCORE, screened::gain),
                        Leaders.of(open, BY_EACH_OTHER_SCORE, node -> runningMeans[node] + synergy[node]))
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
        double lateness = Math.pow(seeds.length / (seedCount - 1.0), 3);
        RunOptions many = options.withSamples(
                (int) (options.samples() * (LEAST_SHARE_OF_WORLDS + (1 - LEAST_SHARE_OF_WORLDS) * lateness)));
        return new ShortlistGains(
                invariants, seeds, shortlist, synergy, many, new StageMonitor(monitor, SHARE_OF_TIME_FOR_SCREENING, 1));
    }
}
