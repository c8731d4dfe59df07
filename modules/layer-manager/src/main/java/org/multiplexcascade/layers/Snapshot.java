package org.multiplexcascade.layers;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.diagnosis.Examination;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.fronts.Internal;
import org.multiplexcascade.gephi.graph.GraphTable;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.picture.Positions;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;

/**
 * The visible graph at one moment, as a multiplex, with what was chosen and what to beware of.
 *
 * <p>Nodes and layers are numbered as in {@link #multiplex()}. A method that takes a number throws {@link IndexOutOfBoundsException} if no node has it. Later edits to the graph do not change a snapshot.
 * Taking one costs a pass over the edges, so do not do it on the Swing thread.
 */
public final class Snapshot {
    private final GraphTable graph;
    private final MappedNetwork network;
    private final long fingerprint;

    @Internal
    public Snapshot(GraphTable graph, MappedNetwork network) {
        this.graph = graph;
        this.network = network;
        fingerprint = network.fingerprint();
    }

    /**
     * Applies the workspace's own mapping.
     *
     * @throws MappingException if that mapping cannot be read, or does not fit the graph
     */
    public static Snapshot take(GraphModel model) throws MappingException {
        return take(model, Mappings.get(model));
    }

    /**
     * Applies another mapping.
     *
     * @throws MappingException if the mapping does not fit the graph, or leaves no usable edge
     */
    public static Snapshot take(GraphModel model, Mapping mapping) throws MappingException {
        return take(model, mapping, Monitor.NONE);
    }

    /**
     * Also reports progress.
     *
     * @throws MappingException if the mapping does not fit the graph, or leaves no usable edge
     * @throws CancellationException if the monitor cancels
     */
    public static Snapshot take(GraphModel model, Mapping mapping, Monitor monitor) throws MappingException {
        try {
            GraphTable graph = GraphTable.of(model, Runner.part(monitor, 0, 0.3));
            return new Snapshot(
                    graph, new MappedNetwork(graph.table, mapping.settings(), Runner.part(monitor, 0.3, 1)));
        } catch (InputException e) {
            throw new MappingException(e);
        }
    }

    @Internal
    public MappedNetwork network() {
        return network;
    }

    @Internal
    public void write(List<TableColumn> columns) throws InputException {
        graph.write(network, columns);
    }

    /** As they are now. */
    @Internal
    public Positions positions() {
        return new Positions(
                nodeCount(),
                index -> node(index).x(),
                index -> node(index).y(),
                index -> node(index).size());
    }

    public GraphModel graphModel() {
        return graph.model;
    }

    /** The mapping that was applied, with the detected sources in place of {@code AUTO}. */
    public Mapping mapping() {
        return Mapping.of(network.settings());
    }

    public Multiplex multiplex() {
        return network.multiplex();
    }

    public int nodeCount() {
        return network.nodeCount();
    }

    /** The Gephi node, which may have been deleted since. */
    public Node node(int index) {
        return graph.node(network.row(index));
    }

    public String nodeId(int index) {
        return network.nodeId(index);
    }

    /** The node's label, or its id if it has none. */
    public String nodeLabel(int index) {
        return network.nodeLabel(index);
    }

    /** The node's number, or -1 if it is not part of this snapshot. */
    public int indexOf(Node node) {
        int row = graph.rowOf(node);
        return row < 0 ? -1 : network.nodeInRow(row);
    }

    /**
     * The number of the node with this id or, failing that, this label.
     *
     * @throws MappingException if no node has that name, or several do
     */
    public int findNode(String idOrLabel) throws MappingException {
        try {
            return network.findNode(idOrLabel);
        } catch (InputException e) {
            throw new MappingException(e);
        }
    }

    /**
     * The numbers of the nodes named as "column=value", or as "column" for those where it says yes, in order. They can
     * serve as seeds, or as the nodes to choose among.
     *
     * @throws MappingException if there is no such column or no such node, or the column says neither yes nor no
     */
    public int[] findNodes(String columnAndValue) throws MappingException {
        try {
            return network.marked(columnAndValue, "nodes").stream().toArray();
        } catch (InputException e) {
            throw new MappingException(e);
        }
    }

    /** The layers of the multiplex, in its order. */
    public List<LayerSummary> layers() {
        return network.layers().stream().map(LayerSummary::new).collect(Collectors.toUnmodifiableList());
    }

    /** Every layer of the visible graph, used or not. */
    public List<LayerSummary> allLayers() {
        return network.allLayers().stream().map(LayerSummary::new).collect(Collectors.toUnmodifiableList());
    }

    /** The names of the layers that an edge is in now. */
    public List<String> layersOf(Edge edge) {
        return network.layersOf(column -> graph.cellNow(edge, column));
    }

    /** What was chosen, one line for each choice, in the form "Topic: sentence". */
    public List<String> summary() {
        return network.summary();
    }

    /** What an edge means, said of a real edge of this graph. */
    public String directionInWords() {
        return network.directionInWords();
    }

    public List<Notice> warnings() {
        return network.warnings().stream().map(Notice::new).collect(Collectors.toUnmodifiableList());
    }

    /**
     * Says so if many top nodes set off the same cascade, or almost no node sets off any, as every report does first.
     * The first call takes a few short sampling runs.
     *
     * @throws CancellationException if the monitor cancels
     */
    public Optional<Advice> diagnose(Monitor monitor) {
        return Examination.of(network, monitor).map(diagnosis -> new Advice(diagnosis, network.settings()));
    }

    /** Whether a result computed on the other snapshot holds for this one. */
    public boolean sameNetworkAs(Snapshot other) {
        return sameApartFromBlockedNodes(other)
                && IntStream.range(0, nodeCount())
                        .allMatch(index -> multiplex().isBlocked(index)
                                == other.multiplex().isBlocked(index));
    }

    /** Whether that would be so if both had one {@linkplain Mapping#blockedNodes list of blocked nodes}. */
    @Internal
    public boolean sameApartFromBlockedNodes(Snapshot other) {
        return fingerprint == other.fingerprint
                && nodeCount() == other.nodeCount()
                && IntStream.range(0, nodeCount()).allMatch(index -> indexOf(other.node(index)) == index);
    }
}
