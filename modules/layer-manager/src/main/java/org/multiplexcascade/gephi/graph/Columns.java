package org.multiplexcascade.gephi.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.TableColumn;

/** Gephi's columns, listed without a lock and read as those of a network table. */
public final class Columns {
    private static final int LAST_INDEX = 0xFFFF;

    private Columns() {}

    /**
     * The table's columns, without its lock. Gephi's own {@code toList} takes that lock, and {@code addColumn} holds it
     * while waiting for the graph's, so listing columns under the graph's lock could hang all of Gephi.
     */
    public static List<Column> all(Table table) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; columns.size() < table.countColumns() && index <= LAST_INDEX; index++) {
            at(table, index).ifPresent(columns::add);
        }
        return columns;
    }

    /** A deleted column leaves a gap. */
    private static Optional<Column> at(Table table, int index) {
        try {
            return Optional.of(table.getColumn(index));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** By the rule of {@link Rows#find}. */
    public static Optional<Column> find(Table table, String name) {
        return header(table)
                .find(name)
                .flatMap(found -> all(table).stream()
                        .filter(column -> column.getId().equals(found.id))
                        .findFirst());
    }

    /** By the rule of {@link Rows#name}. */
    public static String name(Column column) {
        return header(column.getTable())
                .names(copy -> copy.id.equals(column.getId()))
                .get(0);
    }

    /** The columns, with no rows. */
    public static Rows header(Table table) {
        return copy(table, new Element[0], new BitSet(), table.getGraph().getView(), Monitor.NONE);
    }

    /** The node's label, or its id if it has none. */
    public static String label(Node node) {
        String label = node.getLabel();
        return label == null || label.isBlank() ? node.getId().toString() : label;
    }

    /** The times at which elements exist become no column, as no setting reads them. */
    static Rows copy(Table table, Element[] elements, BitSet hidden, GraphView view, Monitor monitor) {
        List<TableColumn> copies = new ArrayList<>();
        Map<String, BitSet> changing = new HashMap<>();
        for (Column column : all(table)) {
            if (column.isDynamic()) {
                changing.put(column.getId(), Changes.in(column, elements, hidden, view.getTimeInterval()));
            }
            if (column.isDynamic() && !column.isDynamicAttribute()) {
                continue;
            }
            Runner.checkpoint(monitor, (double) copies.size() / table.countColumns());
            @Nullable
            Object[] cells = Arrays.stream(elements)
                    .map(element -> cell(element, column, view))
                    .toArray();
            copies.add(new TableColumn(
                    column.getId(),
                    column.getTitle(),
                    column.isDynamic() && column.isNumber() ? Number.class : column.getTypeClass(),
                    column.isProperty(),
                    Optional.of(column)
                            .filter(Column::isDynamic)
                            .map(any -> column.getEstimator().name().toLowerCase(Locale.ROOT)),
                    row -> cells[row]));
        }
        return new Rows(table.isNodeTable() ? "node" : "edge", elements.length, hidden, copies, changing);
    }

    static @Nullable Object cell(Element element, Column column, GraphView view) {
        try {
            Object cell = element.getAttribute(column, view);
            return cell == null && column.isDynamic() && element.getAttribute(column) != null
                    ? Cells.OUT_OF_TIME
                    : cell;
        } catch (IllegalArgumentException e) {
            // The read lock does not keep the user from deleting a column.
            if (all(column.getTable()).contains(column)) {
                throw e;
            }
            return null;
        }
    }
}
