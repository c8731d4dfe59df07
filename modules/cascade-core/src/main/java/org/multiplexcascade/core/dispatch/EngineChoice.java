package org.multiplexcascade.core.dispatch;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.Dynamics;
import org.multiplexcascade.core.EngineProvider;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.MethodLimitException;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.ProtocolPlans;
import org.multiplexcascade.core.Routes;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.core.belief.BeliefEngine;
import org.multiplexcascade.core.blocking.BlockSearch;
import org.multiplexcascade.core.blocking.BlockedSpreads;
import org.multiplexcascade.core.design.ProtocolDesigner;
import org.multiplexcascade.core.engine.Engine;
import org.multiplexcascade.core.exact.EnumerationEngine;
import org.multiplexcascade.core.exact.ExactEngine;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.result.NodeEstimates;
import org.multiplexcascade.core.sampling.SamplingEngine;
import org.multiplexcascade.core.sampling.SamplingRun;
import org.multiplexcascade.core.seeds.ChosenSeeds;
import org.multiplexcascade.core.seeds.SeedSearch;
import org.multiplexcascade.core.tipping.TippingStrength;
import org.multiplexcascade.core.trace.RoutesExperiment;
import org.multiplexcascade.core.trace.WorldTrace;
import org.multiplexcascade.core.world.Worlds;

/** Hands each question to the engine for its method. Registered in META-INF/services. */
public final class EngineChoice extends EngineProvider {
    /** The engines' view of a network, which the benchmarks also measure on. */
    public static CompressedMultiplex network(Multiplex multiplex) {
        return compressed(multiplex);
    }

    @Override
    protected NodeValues centrality(Multiplex multiplex, RunOptions options, Monitor monitor) {
        CompressedMultiplex network = network(multiplex);
        NodeValues asSeeds = engineFor(options.method(), network).centrality(network, options, monitor);
        return network.blocksAny() ? NodeEstimates.zeroWhere(network::isBlocked, asSeeds) : asSeeds;
    }

    @Override
    protected Spread spread(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return engineFor(options.method(), network(multiplex)).spread(network(multiplex), seeds, options, monitor);
    }

    @Override
    protected Dynamics dynamics(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return SamplingEngine.dynamics(network(multiplex), seeds, options, monitor);
    }

    @Override
    protected BestSeeds bestSeeds(
            Multiplex multiplex, int k, BitSet candidates, int[] rival, RunOptions options, Monitor monitor) {
        return new SeedSearch(network(multiplex), k, candidates, options).run(rival, monitor);
    }

    @Override
    protected BestSeeds rankedSeeds(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return SeedSearch.measure(network(multiplex), ChosenSeeds.given(seeds), List.of(), options, monitor);
    }

    @Override
    protected Blocking bestBlocking(
            Multiplex multiplex, int[] seeds, int k, BitSet candidates, RunOptions options, Monitor monitor) {
        return BlockSearch.run(blockedSpreads(multiplex, seeds, options, monitor), k, candidates, monitor);
    }

    @Override
    protected Blocking blocking(Multiplex multiplex, int[] seeds, int[] nodes, RunOptions options, Monitor monitor) {
        return blockedSpreads(multiplex, seeds, options, monitor).asBlocked(nodes, List.of(), monitor);
    }

    @Override
    protected NodeValues savings(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return blockedSpreads(multiplex, seeds, options, monitor).savings(monitor);
    }

    @Override
    protected Routes routes(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return new SamplingRun<>(new RoutesExperiment(network(multiplex), seeds), network(multiplex), options, monitor)
                .run();
    }

    @Override
    protected Trace trace(Multiplex multiplex, int[] seeds, long randomSeed, int world) {
        return new WorldTrace(network(multiplex), seeds, Worlds.key(randomSeed, world));
    }

    @Override
    protected double tippingStrength(Multiplex multiplex, Monitor monitor) {
        return TippingStrength.of(network(multiplex).unblocked(), monitor);
    }

    @Override
    protected ProtocolPlans design(Multiplex multiplex, double cost, RunOptions options, Monitor monitor) {
        return ProtocolDesigner.design(network(multiplex), cost, options, monitor);
    }

    private static BlockedSpreads blockedSpreads(
            Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        CompressedMultiplex network = network(multiplex);
        return new BlockedSpreads(network, seeds, engineFor(options.method(), network), options, monitor);
    }

    private static Engine engineFor(Method method, CompressedMultiplex network) {
        if (network.hasNeeds() && (method == Method.ENUMERATE || method == Method.BELIEF)) {
            throw new MethodLimitException("The method \"" + method.name().toLowerCase(Locale.ROOT)
                    + "\" holds only for the paper's random thresholds, so it cannot honour other thresholds or"
                    + " the independent cascade. Use the method \"auto\".");
        }
        if (network.hasOneWorld()) {
            return new SamplingEngine();
        }
        if (network.limitsSteps()) {
            if (method != Method.AUTO && method != Method.SAMPLE) {
                throw new MethodLimitException(
                        "The method \"" + method.name().toLowerCase(Locale.ROOT)
                                + "\" finds only where cascades end, so it cannot honour a step limit. Use the method \"sample\", or no step limit.");
            }
            return new SamplingEngine();
        }
        switch (method) {
            case AUTO:
                return ExactEngine.ifQuick(new SamplingEngine());
            case EXACT:
                return ExactEngine.orRefuse();
            case SAMPLE:
                return new SamplingEngine();
            case ENUMERATE:
                return new EnumerationEngine();
            case BELIEF:
                return new BeliefEngine();
        }
        throw new AssertionError(method);
    }
}
