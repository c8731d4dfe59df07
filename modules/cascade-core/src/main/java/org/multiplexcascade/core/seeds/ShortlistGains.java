package org.multiplexcascade.core.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.search.Appraisal;
import org.multiplexcascade.core.search.ChoosingWorlds;
import org.multiplexcascade.core.world.GroupGains;
import org.multiplexcascade.core.world.WorldInvariants;

/** The same figures as {@link MarginalGains} for a few nodes. All others gain minus infinity, and so are never chosen. */
final class ShortlistGains implements Appraisal {
    private final double[] gains;
    private final double[] synergy;
    private final double spread;

    /** Samples {@code options.samples()} worlds, and passes the synergy on as it is. */
    ShortlistGains(
            WorldInvariants invariants,
            int[] seeds,
            int[] shortlist,
            double[] synergy,
            RunOptions options,
            Monitor monitor) {
        this.synergy = synergy;
        List<ShortlistTally> tallies = ChoosingWorlds.tally(
                invariants.network(),
                options,
                monitor,
                cancellation -> new ShortlistTally(GroupGains.of(invariants, seeds), shortlist, cancellation));
        spread = (double) tallies.stream().mapToLong(tally -> tally.size).sum() / options.samples();
        gains = new double[synergy.length];
        Arrays.fill(gains, Double.NEGATIVE_INFINITY);
        for (int place = 0; place < shortlist.length; place++) {
            long total = 0;
            for (ShortlistTally tally : tallies) {
                total += tally.totals[place];
            }
            gains[shortlist[place]] = (double) total / options.samples();
        }
    }

    @Override
    public double gain(int node) {
        return gains[node];
    }

    @Override
    public double scoreWith(int node) {
        return spread + gains[node];
    }

    @Override
    public double[] synergy() {
        return synergy;
    }

    private static final class ShortlistTally implements LongConsumer {
        private final GroupGains kernel;
        private final int[] shortlist;
        private final Cancellation cancellation;
        private final int[] single = new int[1];
        private final long[] totals;
        private long size;

        private ShortlistTally(GroupGains kernel, int[] shortlist, Cancellation cancellation) {
            this.kernel = kernel;
            this.shortlist = shortlist;
            this.cancellation = cancellation;
            totals = new long[shortlist.length];
        }

        @Override
        public void accept(long worldKey) {
            kernel.enter(worldKey);
            size += kernel.sizeOfSeedsCascade();
            for (int place = 0; place < shortlist.length; place++) {
                cancellation.check();
                single[0] = shortlist[place];
                totals[place] += kernel.gain(single);
            }
        }
    }
}
