package org.multiplexcascade.table;

import java.util.BitSet;
import org.multiplexcascade.wording.Words;

/**
 * A network as it was read: a row for each node and for each edge, with columns. Nothing is merged or left out yet.
 *
 * <p>It is immutable, and takes over the arrays that it is given. As in Gephi, both kinds of row have the built-in
 * columns {@link #ID} and {@link #LABEL}, and edges have {@link #WEIGHT} too.
 */
public final class NetworkTable {
    public static final String ID = "id";
    /** The id of the edge column that keeps a file's own ids, which may repeat. */
    public static final String GIVEN_ID = "id 2";

    public static final String LABEL = "label";
    public static final String WEIGHT = "weight";

    public final Rows nodes;
    public final Rows edges;
    /** What Gephi calls each edge's kind. It is not among the edges' columns. */
    public final TableColumn kinds;

    public final Source source;

    private final int[] sources;
    private final int[] targets;
    private final BitSet directed;

    /** The sources and targets are rows of nodes, for each row of edges. */
    public NetworkTable(
            Rows nodes, Rows edges, int[] sources, int[] targets, BitSet directed, TableColumn kinds, Source source) {
        this.nodes = nodes;
        this.edges = edges;
        this.sources = sources;
        this.targets = targets;
        this.directed = directed;
        this.kinds = kinds;
        this.source = source;
    }

    public int sourceOf(int edge) {
        return sources[edge];
    }

    public int targetOf(int edge) {
        return targets[edge];
    }

    public boolean isDirected(int edge) {
        return directed.get(edge);
    }

    /** The node's label, or its id if it has none. */
    public String nodeLabel(int node) {
        String label = nodes.builtIn(LABEL).text(node);
        return label.isBlank() ? nodes.id(node) : label;
    }

    /** The edge as a message names it. */
    public String describe(int edge) {
        return "the edge from " + Words.quote(nodeLabel(sources[edge])) + " to " + Words.quote(nodeLabel(targets[edge]))
                + " (id " + Words.printable(edges.id(edge)) + ")";
    }
}
