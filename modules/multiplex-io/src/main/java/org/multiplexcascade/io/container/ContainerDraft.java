package org.multiplexcascade.io.container;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;

/** What one of Gephi's importers has read, as a draft. So node tables, kinds and clashes need no code of their own here. */
public final class ContainerDraft extends NetworkDraft {
    public final ContainerUnloader container;
    public final List<EdgeDraft> edges = new ArrayList<>();

    public ContainerDraft(ContainerUnloader container, Reading reading) {
        this(container, reading, Place.file(Objects.toString(container.getSource(), "The file")));
    }

    public ContainerDraft(ContainerUnloader container, Reading reading, Place place) {
        super(reading, place);
        this.container = container;
        List<NodeDraft> held = new ArrayList<>();
        for (NodeDraft node : container.getNodes()) {
            held.add(node);
            nodeLabels.put(nodes.code(node.getId()), node.getLabel());
        }
        for (EdgeDraft edge : container.getEdges()) {
            edges.add(edge);
            int row = addEdge(
                    nodes.code(edge.getSource().getId()),
                    nodes.code(edge.getTarget().getId()),
                    isDirected(container, edge));
            setWeight(row, edge.getWeight());
            layers.put(row, Objects.toString(edge.getType(), null));
        }
        edgeLabels = row -> row < edges.size() ? edges.get(row).getLabel() : null;
        container.getNodeColumns().forEach(column -> nodeColumns.all.add(view(column, held, null)));
        container
                .getEdgeColumns()
                .forEach(column -> edgeColumns.all.add(view(column, edges, column.getDefaultValue())));
    }

    /** Copies the nodes' positions and colours to the draft, for a network that leaves this container behind. */
    public void copyLooks() throws InputException {
        if (((Container) container).isDynamicGraph() || ((Container) container).hasDynamicAttributes()) {
            throw place.problem("This network changes with time, so it cannot be one of several files. Open it alone.");
        }
        for (NodeDraft node : container.getNodes()) {
            int row = nodes.find(node.getId());
            if (node.getX() != 0 || node.getY() != 0) {
                x.put(row, Float.toString(node.getX()));
                y.put(row, Float.toString(node.getY()));
            }
            if (node.getColor() != null) {
                colours.put(row, String.format("#%06x", node.getColor().getRGB() & 0xffffff));
            }
        }
    }

    /** A list, or a value that changes with time, is no single layer or name, and so reads as a blank. */
    private static TableColumn view(ColumnDraft column, List<? extends ElementDraft> rows, @Nullable Object fallback) {
        boolean single = !column.isDynamic() && !AttributeUtils.isArrayType(column.getTypeClass());
        return TableColumn.of(column.getId(), title(column), column.getTypeClass(), row -> {
            Object value = row < rows.size() ? rows.get(row).getValue(column.getId()) : null;
            return !single ? null : value == null ? fallback : value;
        });
    }

    /** Returns the name under which users see a column. */
    public static String title(ColumnDraft column) {
        return column.getTitle() == null ? column.getId() : column.getTitle();
    }

    static boolean isDirected(ContainerUnloader container, EdgeDraft edge) {
        return container.getEdgeDefault() == EdgeDirectionDefault.MIXED
                ? edge.getDirection() != EdgeDirection.UNDIRECTED
                : container.getEdgeDefault() == EdgeDirectionDefault.DIRECTED;
    }
}
