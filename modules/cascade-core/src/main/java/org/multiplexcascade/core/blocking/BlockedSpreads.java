package org.multiplexcascade.core.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.engine.Engine;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.Reachability;
import org.multiplexcascade.core.result.NodeEstimates;
import org.multiplexcascade.core.result.RunProvenance;
import org.multiplexcascade.core.sampling.SamplingEngine;
import org.multiplexcascade.core.sampling.SamplingRun;
import org.multiplexcascade.core.world.WorldInvariants;

/** Measures the spread of some seeds with further nodes blocked: by the engine where that does not sample, else in shared worlds. */
public final class BlockedSpreads {
    /** Each of them takes an exact spread of its own, so more are sampled unless an exact method is asked for by name. */
    private static final int MOST_SAVINGS_COMPUTED = 16;

    final WorldInvariants invariants;
    final int[] seeds;
    final RunOptions options;
    private final CompressedMultiplex network;
    private final Engine engine;

    /** The seeds are sorted and distinct. */
    public BlockedSpreads(
            CompressedMultiplex network, int[] seeds, Engine engine, RunOptions options, Monitor monitor) {
        this.network = network;
        this.seeds = seeds;
        this.engine = engine;
        this.options = options;
        invariants = new WorldInvariants(network, monitor);
    }

    /** The spreads as these distinct nodes, which are no seeds, are blocked one after another. */
    public Blocking asBlocked(int[] nodes, List<String> notes, Monitor monitor) {
        NodeValues spreads = computed(nodes.length + 1, count -> Arrays.copyOf(nodes, count), monitor)
                .orElseGet(() -> new SamplingRun<>(
                                new BlockingExperiment(invariants, seeds, nodes, options, monitor),
                                network,
                                options,
                                monitor)
                        .run());
        return new RankedBlocks(nodes, spreads, RunProvenance.withNotesFirst(notes, spreads.provenance()));
    }

    /** What blocking each node alone would save. */
    public NodeValues savings(Monitor monitor) {
        int[] followers = new Reachability(network).possibleFollowers(seeds, Integer.MAX_VALUE);
        boolean computes = options.method() == Method.EXACT
                || options.method() == Method.ENUMERATE
                || followers.length <= MOST_SAVINGS_COMPUTED;
        Optional<NodeValues> left = computes && !network.hasOneWorld()
                ? computed(
                        followers.length + 1,
                        place -> place == 0 ? new int[0] : new int[] {followers[place - 1]},
                        monitor)
                : Optional.empty();
        if (left.isEmpty()) {
            int worlds = BlockSearch.affordable(options.samples(), BlockSearch.workPerWorld(this, monitor));
            return new SamplingRun<>(
                            new SavingsExperiment(invariants, seeds, followers),
                            network,
                            options.withSamples(worlds),
                            monitor)
                    .run();
        }
        double[] savings = new double[network.nodeCount()];
        for (int place = 0; place < followers.length; place++) {
            savings[followers[place]] =
                    Math.max(0, left.get().value(0) - left.get().value(place + 1));
        }
        return NodeEstimates.computed(savings, left.get().provenance());
    }

    /** The spreads under so many choices of blocked nodes, unless the engine samples any of them. */
    private Optional<NodeValues> computed(int count, IntFunction<int[]> blockedIn, Monitor monitor) {
        if (engine instanceof SamplingEngine) {
            return Optional.empty();
        }
        double[] spreads = new double[count];
        List<Provenance> runs = new ArrayList<>();
        for (int choice = 0; choice < count; choice++) {
            Spread spread = engine.spread(
                    network.alsoBlocking(blockedIn.apply(choice)),
                    seeds,
                    options.withSamples(1),
                    new StageMonitor(monitor, 0, 0));
            if (spread.provenance().accuracy() == Accuracy.SAMPLED) {
                return Optional.empty();
            }
            spreads[choice] = spread.expectedSize();
            runs.add(spread.provenance());
        }
        monitor.progress(1);
        Provenance leastExact = runs.stream()
                .filter(run -> run.accuracy() != Accuracy.EXACT)
                .findFirst()
                .orElse(runs.get(0));
        return Optional.of(NodeEstimates.computed(spreads, leastExact));
    }
}
