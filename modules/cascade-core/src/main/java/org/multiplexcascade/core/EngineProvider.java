package org.multiplexcascade.core;

import java.util.BitSet;
import java.util.ServiceLoader;
import org.multiplexcascade.core.graph.CompressedMultiplex;

/**
 * The work behind {@link Cascades}, which has checked the seeds. The engines depend on this package, so it finds them as
 * a service. Not for callers: it is public only so that the engines can extend it, and may change in any release.
 */
public abstract class EngineProvider {
    protected EngineProvider() {}

    /** Uses the core's own class loader, since a thread's may not see into a NetBeans module. */
    static EngineProvider find() {
        return ServiceLoader.load(EngineProvider.class, EngineProvider.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The core was repackaged without its META-INF/services."));
    }

    protected static CompressedMultiplex compressed(Multiplex multiplex) {
        return multiplex.compressed();
    }

    protected abstract NodeValues centrality(Multiplex multiplex, RunOptions options, Monitor monitor);

    protected abstract Spread spread(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor);

    protected abstract Dynamics dynamics(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor);

    /** The rival is empty if there is none. */
    protected abstract BestSeeds bestSeeds(
            Multiplex multiplex, int k, BitSet candidates, int[] rival, RunOptions options, Monitor monitor);

    protected abstract BestSeeds rankedSeeds(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor);

    protected abstract Blocking bestBlocking(
            Multiplex multiplex, int[] seeds, int k, BitSet candidates, RunOptions options, Monitor monitor);

    protected abstract Blocking blocking(
            Multiplex multiplex, int[] seeds, int[] nodes, RunOptions options, Monitor monitor);

    protected abstract NodeValues savings(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor);

    protected abstract Routes routes(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor);

    protected abstract Trace trace(Multiplex multiplex, int[] seeds, long randomSeed, int world);

    protected abstract double tippingStrength(Multiplex multiplex, Monitor monitor);

    protected abstract ProtocolPlans design(Multiplex multiplex, double cost, RunOptions options, Monitor monitor);
}
