package org.multiplexcascade.io.container;

import static org.multiplexcascade.table.NetworkTable.LABEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeSet;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.read.draft.DraftColumns;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;

/** Brings one of Gephi's import containers into line with a draft's table. What the container holds already stays. */
public final class ContainerWriter {
    private final NetworkDraft draft;
    private final NetworkTable table;
    private final ContainerUnloader content;
    private final ContainerLoader loader;
    private final Reading progress;
    private final List<NodeDraft> nodes = new ArrayList<>();
    private final List<EdgeDraft> edges = new ArrayList<>();
    private int nextEdgeId;

    private ContainerWriter(NetworkDraft draft, ContainerUnloader container, Monitor monitor) {
        this.draft = draft;
        this.table = draft.table();
        this.content = container;
        this.loader = (ContainerLoader) container;
        this.progress = new Reading(Settings.DEFAULTS, monitor);
    }

    /** The container is either empty, or the one that the draft was made from. */
    public static void write(NetworkDraft draft, ContainerUnloader container, Monitor monitor) {
        ContainerWriter writer = new ContainerWriter(draft, container, monitor);
        writer.writeNodes();
        writer.writeEdges();
        writer.writeColumns(
                draft.nodeColumns, writer.nodes, writer.loader::getNodeColumn, writer.loader::addNodeColumn);
        writer.writeColumns(
                draft.edgeColumns, writer.edges, writer.loader::getEdgeColumn, writer.loader::addEdgeColumn);
    }

    private void writeNodes() {
        for (int row = 0; row < table.nodes.size(); row++) {
            progress.step();
            String id = table.nodes.id(row);
            if (!loader.nodeExists(id)) {
                loader.addNode(loader.factory().newNodeDraft(id));
            }
            NodeDraft node = loader.getNode(id);
            nodes.add(node);
            node.setLabel((String) table.nodes.builtIn(LABEL).cell(row));
            Numbers.parse(Objects.toString(draft.x.cell(row), ""), '.').ifPresent(x -> node.setX((float) x));
            Numbers.parse(Objects.toString(draft.y.cell(row), ""), '.').ifPresent(y -> node.setY((float) y));
            Optional.ofNullable(draft.colours.cell(row)).ifPresent(node::setColor);
        }
    }

    private void writeEdges() {
        content.getEdges().forEach(edges::add);
        progress.beginPass(1);
        for (int row = 0; row < table.edges.size(); row++) {
            progress.step(row, table.edges.size());
            boolean isNew = row == edges.size();
            EdgeDraft edge = isNew ? newEdge(row) : edges.get(row);
            if (isNew || table.isDirected(row) != ContainerDraft.isDirected(content, edge)) {
                edge.setDirection(table.isDirected(row) ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
            }
            edge.setType(table.kinds.cell(row));
            if (isNew) {
                loader.addEdge(edge);
                edges.add(edge);
            }
        }
    }

    private EdgeDraft newEdge(int row) {
        while (loader.edgeExists(Integer.toString(nextEdgeId))) {
            nextEdgeId++;
        }
        EdgeDraft edge = loader.factory().newEdgeDraft(Integer.toString(nextEdgeId++));
        edge.setSource(nodes.get(table.sourceOf(row)));
        edge.setTarget(nodes.get(table.targetOf(row)));
        edge.setWeight(draft.weight(row));
        edge.setLabel((String) table.edges.builtIn(LABEL).cell(row));
        if (draft.original(row) != row) {
            copyWhatNoTableHolds(edges.get(draft.original(row)), edge);
        }
        return edge;
    }

    private static void copyWhatNoTableHolds(EdgeDraft original, EdgeDraft copy) {
        copy.setColor(original.getColor());
        for (ColumnDraft column : original.getColumns()) {
            Optional.ofNullable(original.getValue(column.getId()))
                    .ifPresent(value -> copy.setValue(column.getId(), value));
        }
        TimeSet<?> times = original.getTimeSet();
        for (Object time : times == null ? new Object[0] : times.toArray()) {
            if (time instanceof Interval) {
                copy.addInterval(((Interval) time).getLow(), ((Interval) time).getHigh());
            } else {
                copy.addTimestamp((Double) time);
            }
        }
    }

    private void writeColumns(
            DraftColumns columns,
            List<? extends ElementDraft> rows,
            Function<String, @Nullable ColumnDraft> finder,
            BiFunction<String, Class<?>, ColumnDraft> adder) {
        for (TableColumn column : columns.all) {
            ColumnDraft held = finder.apply(column.id);
            (held == null ? adder.apply(column.id, column.type) : held).setTitle(column.title);
            for (int row = 0; held == null && row < rows.size(); row++) {
                progress.step();
                Object value = column.cell(row);
                if (value != null) {
                    rows.get(row).setValue(column.id, value);
                }
            }
        }
    }
}
