package org.multiplexcascade.panel.seeds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.seeds.SeedComparison;
import org.multiplexcascade.analysis.seeds.SeedSet;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.layers.Snapshot;

/** A comparison of seed sets, with the snapshot that numbers its nodes, and what else its search was given. */
public final class SeedSets {
    public final Snapshot snapshot;
    public final SeedComparison comparison;
    public final RunOptions options;
    public final Optional<String> among;

    public SeedSets(Snapshot snapshot, SeedComparison comparison, RunOptions options, Optional<String> among) {
        this.snapshot = snapshot;
        this.comparison = comparison;
        this.options = options;
        this.among = among;
    }

    public List<Node> nodes(SeedSet set) {
        return Arrays.stream(set.seeds).mapToObj(snapshot::node).collect(Collectors.toList());
    }
}
