package org.multiplexcascade.core.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.engine.ParallelLoop;
import org.multiplexcascade.core.graph.Reachability;
import org.multiplexcascade.core.graph.Worth;
import org.multiplexcascade.core.result.Estimate;
import org.multiplexcascade.core.world.CascadeSizes;
import org.multiplexcascade.core.world.HastenedCascades;
import org.multiplexcascade.core.world.WorldInvariants;
import org.multiplexcascade.core.world.Worlds;

/**
 * What the size of some seeds' cascade might be in worlds that were not sampled.
 *
 * <p>The network bounds it, but in a large network that bound says little. So a few trial worlds find the most that any
 * reachable node would add if it happened to activate, and an unseen deviation is taken to be no larger than that.
 */
public final class CascadeSizeRange {
    /** A narrower range hardly widens an interval, and is used as it is. */
    private static final int WORTH_A_TRIAL = 100;

    private static final int MOST_TRIAL_WORLDS = 16;
    private static final int ITEMS_IN_ALL_TRIALS = 500_000;

    private final BitSet leftToChance = new BitSet();
    private final int least;
    private final int most;
    private int largestGain;

    /** Studies the cascade of these distinct seeds. */
    public CascadeSizeRange(WorldInvariants invariants, Reachability reach, int[] seeds, Monitor monitor) {
        int[] possibleFollowers = reach.possibleFollowers(seeds, Integer.MAX_VALUE);
        Cancellation.check(monitor);
        int[] certainFollowers = reach.certainFollowers(seeds);
        Arrays.stream(possibleFollowers).forEach(leftToChance::set);
        Arrays.stream(certainFollowers).forEach(leftToChance::clear);
        Worth worth = invariants.network().worth();
        least = worth.units(seeds) + worth.units(certainFollowers);
        most = worth.units(seeds) + worth.units(possibleFollowers);
        largestGain = leftToChance.stream().map(worth::units).max().orElse(0);
        if (leftToChance.cardinality() < WORTH_A_TRIAL) {
            largestGain = most - least;
        } else if (invariants.network().limitsSteps()) {
            tryWorldsInTime(invariants, seeds, possibleFollowers, monitor);
        } else {
            tryWorlds(invariants, seeds, monitor);
        }
    }

    /** Studies so many cascades on several threads. Each study gets its number, and a monitor that only cancels. */
    public static CascadeSizeRange[] ofEach(
            int count, ThreadBudget budget, Monitor monitor, BiFunction<Integer, Monitor, CascadeSizeRange> study) {
        CascadeSizeRange[] ranges = new CascadeSizeRange[count];
        ParallelLoop loop = new ParallelLoop(monitor, 1);
        Monitor onWorker = new Monitor() {
            @Override
            public boolean isCancelled() {
                loop.cancellation().check();
                return false;
            }
        };
        IntConsumer worker = number -> ranges[number] = study.apply(number, onWorker);
        loop.runUntil(count, Collections.nCopies(Math.min(count, budget.threads()), worker), () -> true);
        return ranges;
    }

    private void tryWorlds(WorldInvariants invariants, int[] seeds, Monitor monitor) {
        ParallelLoop loop = new ParallelLoop(monitor, 1);
        CascadeSizes cascades = CascadeSizes.of(invariants, seeds, loop.cancellation());

        IntConsumer trial = world -> {
            int[] gains = cascades.measure(Worlds.key(0, -1L - world));
            largestGain = leftToChance.stream().map(node -> gains[node]).reduce(largestGain, Math::max);
        };
        loop.runUntil(trialWorlds(invariants), List.of(trial), () -> true);
    }

    /** Trying every node could take quadratic time. The nearest have the most steps left, so they go first. */
    private void tryWorldsInTime(WorldInvariants invariants, int[] seeds, int[] nearestFirst, Monitor monitor) {
        HastenedCascades cascades = HastenedCascades.of(invariants, seeds, new Cancellation());

        for (int world = 0; world < trialWorlds(invariants); world++) {
            Cancellation.check(monitor);
            cascades.enter(Worlds.key(0, -1L - world));
            long mostWork = cascades.work()
                    + Math.max(ITEMS_IN_ALL_TRIALS, invariants.network().itemsPerWorld());
            for (int place = 0; place < nearestFirst.length && cascades.work() < mostWork; place++) {
                if (leftToChance.get(nearestFirst[place])) {
                    largestGain = Math.max(largestGain, cascades.gain(nearestFirst[place], 1));
                }
            }
        }
    }

    private static int trialWorlds(WorldInvariants invariants) {
        return Math.min(
                MOST_TRIAL_WORLDS,
                1 + ITEMS_IN_ALL_TRIALS / invariants.network().itemsPerWorld());
    }

    /** False if the node is known to activate in all worlds or in none. */
    boolean isLeftToChance(int node) {
        return leftToChance.get(node);
    }

    /** The expected size in units, from one series of sampled sizes. */
    public Estimate estimate(Moments sizes, int series) {
        int deviation = (int) Math.min(most, (long) sizes.maximum(series) + largestGain) - least;
        return sizes.estimate(series, deviation, least, most);
    }
}
