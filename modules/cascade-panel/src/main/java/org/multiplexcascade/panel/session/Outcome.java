package org.multiplexcascade.panel.session;

import java.util.Arrays;
import java.util.Collection;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.spread.SpreadResult;
import org.multiplexcascade.core.Dynamics;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.layers.Snapshot;

/** Everything that one run found about one set of seeds. */
public final class Outcome {
    /** Those that the run was given. */
    public final RunOptions options;

    private final Snapshot snapshot;
    private final Multiplex multiplex;
    private final int[] seeds;
    private final Spread spread;
    private final Dynamics dynamics;
    private final FinalSizes finalSizes;
    private final boolean firstEstimate;

    Outcome(Snapshot snapshot, Multiplex multiplex, SpreadResult result, RunOptions options, boolean firstEstimate) {
        this.multiplex = multiplex;
        this.snapshot = snapshot;
        this.options = options;
        this.firstEstimate = firstEstimate;
        seeds = result.seeds;
        spread = result.spread;
        dynamics = result.dynamics.orElseThrow();
        finalSizes = new FinalSizes(dynamics.finalSizeShares());
    }

    /** The numbers of those nodes that are part of the snapshot, in ascending order. */
    static int[] visible(Snapshot snapshot, Collection<Node> nodes) {
        return nodes.stream()
                .mapToInt(snapshot::indexOf)
                .filter(index -> index >= 0)
                .sorted()
                .toArray();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The snapshot's own or, while the strength slider moves, that at another strength. */
    public Multiplex multiplex() {
        return multiplex;
    }

    public Spread spread() {
        return spread;
    }

    /** Sampled, even where the spread is exact. */
    public Dynamics dynamics() {
        return dynamics;
    }

    public FinalSizes finalSizes() {
        return finalSizes;
    }

    /** A first estimate comes from few samples, and is never written to the node table. */
    public boolean isFirstEstimate() {
        return firstEstimate;
    }

    public boolean isFor(Collection<Node> nodes) {
        return Arrays.equals(seeds, visible(snapshot, nodes));
    }

    boolean isSeed(int node) {
        return Arrays.binarySearch(seeds, node) >= 0;
    }

    int[] seeds() {
        return seeds.clone();
    }
}
