package org.multiplexcascade.core.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.Reachability;
import org.multiplexcascade.core.result.Estimate;
import org.multiplexcascade.core.sampling.CascadeSizeRange;
import org.multiplexcascade.core.sampling.Moments;
import org.multiplexcascade.core.sampling.SeriesExperiment;
import org.multiplexcascade.core.sampling.ThreadBudget;
import org.multiplexcascade.core.world.SeedCascade;
import org.multiplexcascade.core.world.WorldInvariants;

/**
 * Measures the spread of the first seed, the first two and so on, by adding them one by one to each world. After those
 * series comes one for each rival set, which finds the world drawn already.
 */
final class RankedSeedsExperiment extends SeriesExperiment {
    private final WorldInvariants invariants;
    private final int[] seeds;
    private final List<int[]> rivals;
    private final CascadeSizeRange[] ranges;

    RankedSeedsExperiment(
            WorldInvariants invariants, int[] seeds, List<int[]> rivals, RunOptions options, Monitor monitor) {
        super(invariants.network().worth(), seeds.length + rivals.size());
        this.invariants = invariants;
        this.seeds = seeds;
        this.rivals = rivals;
        CompressedMultiplex network = invariants.network();
        ranges = CascadeSizeRange.ofEach(
                seeds.length + rivals.size(),
                new ThreadBudget(network, options),
                monitor,
                (series, own) -> new CascadeSizeRange(invariants, new Reachability(network), seedsOf(series), own));
    }

    private int[] seedsOf(int series) {
        return series < seeds.length ? Arrays.copyOf(seeds, series + 1) : rivals.get(series - seeds.length);
    }

    @Override
    protected LongFunction<int[]> newMeasure(Cancellation cancellation) {
        SeedCascade cascade = new SeedCascade(invariants.network(), invariants.worlds());
        int[] sizes = new int[ranges.length];
        // Under a step limit a new seed also hastens nodes that were active already, so the cascade starts over.
        int growing = invariants.network().limitsSteps() ? 0 : seeds.length;
        return worldKey -> {
            cascade.enter(worldKey);
            for (int series = 0; series < sizes.length; series++) {
                if (series < growing) {
                    cascade.add(seeds[series]);
                } else {
                    cascade.enter(worldKey);
                    cascade.add(seedsOf(series));
                }
                sizes[series] = cascade.units();
            }
            return sizes;
        };
    }

    @Override
    protected IntFunction<Estimate> estimates(Moments total) {
        return rank -> ranges[rank].estimate(total, rank);
    }
}
