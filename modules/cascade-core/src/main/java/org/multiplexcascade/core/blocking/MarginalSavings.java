package org.multiplexcascade.core.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.search.Appraisal;
import org.multiplexcascade.core.search.ChoosingWorlds;
import org.multiplexcascade.core.world.CascadeLinks;
import org.multiplexcascade.core.world.WorldInvariants;

/**
 * What blocking each node would save on top of some blocked nodes, in the worlds reserved for choosing.
 *
 * <p>Of two parallel bridges neither saves anything while the other stands, yet the cascade crosses one of them first.
 * So a node's synergy is what the cascade reaches through it first, beyond what it saves.
 */
final class MarginalSavings implements Appraisal {
    private final int worldCount;
    private final long[] savings;
    private final long[] traffic;
    private long reached;
    private long work;

    /** Adds up tallies of so many worlds in all. */
    MarginalSavings(List<SavingsTally> tallies, int worldCount) {
        this.worldCount = worldCount;
        savings = new long[tallies.get(0).savings.length];
        traffic = new long[savings.length];
        for (SavingsTally tally : tallies) {
            reached += tally.reached;
            work += tally.work();
            Arrays.setAll(savings, node -> savings[node] + tally.savings[node]);
            Arrays.setAll(traffic, node -> traffic[node] + tally.traffic[node]);
        }
    }

    /** Samples {@code options.samples()} worlds. */
    static MarginalSavings sample(
            WorldInvariants invariants, int[] seeds, int[] blocked, RunOptions options, Monitor monitor) {
        CompressedMultiplex network = invariants.network();
        List<SavingsTally> tallies = new ArrayList<>();
        ChoosingWorlds.<LongConsumer>tally(network, options, monitor, cancellation -> {
            CascadeLinks links = new CascadeLinks(network, invariants.worlds());
            SavingsTally tally =
                    new SavingsTally(network.nodeCount(), links, WorldSavings.of(invariants, links, cancellation));
            tallies.add(tally);
            return worldKey -> {
                links.run(worldKey, seeds, blocked);
                tally.add();
            };
        });
        return new MarginalSavings(tallies, options.samples());
    }

    /** The nodes and links that a world took on average. */
    double workPerWorld() {
        return (double) work / worldCount;
    }

    @Override
    public double gain(int node) {
        return (double) savings[node] / worldCount;
    }

    @Override
    public double scoreWith(int node) {
        return (double) (savings[node] - reached) / worldCount;
    }

    @Override
    public double[] synergy() {
        return IntStream.range(0, savings.length)
                .mapToDouble(node -> (double) Math.max(0, traffic[node] - savings[node]) / worldCount)
                .toArray();
    }
}
