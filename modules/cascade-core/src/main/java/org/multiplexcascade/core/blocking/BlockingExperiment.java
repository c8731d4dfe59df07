package org.multiplexcascade.core.blocking;

import java.util.Arrays;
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
import org.multiplexcascade.core.world.BlockedGiant;
import org.multiplexcascade.core.world.SeedCascade;
import org.multiplexcascade.core.world.WorldInvariants;

/**
 * Measures the spread with none of some nodes blocked, the first, the first two and so on. It blocks them all and lets
 * them go from the last, so that a world costs one cascade.
 */
final class BlockingExperiment extends SeriesExperiment {
    private final WorldInvariants invariants;
    private final int[] seeds;
    private final int[] nodes;
    private final CascadeSizeRange[] ranges;

    BlockingExperiment(WorldInvariants invariants, int[] seeds, int[] nodes, RunOptions options, Monitor monitor) {
        super(invariants.network().worth(), nodes.length + 1);
        this.invariants = invariants;
        this.seeds = seeds;
        this.nodes = nodes;
        ranges = CascadeSizeRange.ofEach(
                nodes.length + 1, new ThreadBudget(invariants.network(), options), monitor, (count, own) -> {
                    CompressedMultiplex blocked = invariants.network().alsoBlocking(Arrays.copyOf(nodes, count));
                    return new CascadeSizeRange(
                            new WorldInvariants(blocked, own), new Reachability(blocked), seeds, own);
                });
    }

    @Override
    protected LongFunction<int[]> newMeasure(Cancellation cancellation) {
        SeedCascade cascade = new SeedCascade(invariants.network(), invariants.worlds());
        int[] sizes = new int[ranges.length];
        BlockedGiant giant = new BlockedGiant(invariants, seeds, nodes);
        return worldKey -> {
            if (giant.measure(worldKey, sizes)) {
                return sizes;
            }
            for (int count = nodes.length; count >= 0; count--) {
                // Under a step limit a freed node also hastens others, so the cascade starts over.
                if (count == nodes.length || invariants.network().limitsSteps()) {
                    cascade.enter(worldKey);
                    cascade.block(nodes, count);
                    cascade.add(seeds);
                } else {
                    cascade.freeLastBlocked();
                }
                sizes[count] = cascade.units();
            }
            return sizes;
        };
    }

    @Override
    protected IntFunction<Estimate> estimates(Moments total) {
        return count -> ranges[count].estimate(total, count);
    }
}
