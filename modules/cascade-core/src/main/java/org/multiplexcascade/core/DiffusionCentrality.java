package org.multiplexcascade.core;

import java.util.concurrent.CancellationException;
import org.multiplexcascade.core.graph.Projection;

/**
 * The diffusion centrality of Banerjee, Chandrasekhar, Duflo and Jackson (2013): how often, in all, news from a node is
 * heard within some steps, if each who hears it passes it to each listener with one chance.
 *
 * <p>It knows only who listens to whom in any layer. Weights, protocols, strengths, values and blocking play no part.
 */
public final class DiffusionCentrality {
    /** The steps that it counts in a multiplex without a step limit. */
    public static final int USUAL_STEPS = 5;

    private final int steps;
    private final double passingChance;
    private final double[] values;

    /**
     * Takes a pass over the ties for each step, and some hundreds for the chance.
     *
     * @throws CancellationException if the monitor cancels
     */
    public DiffusionCentrality(Multiplex multiplex, Monitor monitor) {
        Runnable check = () -> {
            if (monitor.isCancelled()) {
                throw new CancellationException();
            }
        };
        Projection ties = new Projection(multiplex.compressed().givenTies(), multiplex.nodeCount());
        steps = multiplex.stepLimit().orElse(USUAL_STEPS);
        passingChance = 1 / Math.max(1, ties.largestEigenvalue(check));
        values = ties.walksFrom(steps, passingChance, check);
    }

    /** The multiplex's step limit, or else {@link #USUAL_STEPS}. */
    public int steps() {
        return steps;
    }

    /** One over the largest eigenvalue of the adjacency matrix; 1 if no ties form a cycle, as that is then 0. */
    public double passingChance() {
        return passingChance;
    }

    /** Throws if there is no such node. */
    public double value(int node) {
        return values[Indices.check("node", node, values.length)];
    }
}
