package org.multiplexcascade.gephi.locking;

import java.awt.Color;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** Changes cells, columns, colours and sizes. It is valid only inside the {@link GraphAccess#write} that gave it. */
public final class GraphWriter {
    private final GraphModel model;

    GraphWriter(GraphModel model) {
        this.model = model;
    }

    public Column addColumn(Table table, String id, String title, Class<?> type, boolean indexed) {
        indexVisibleView(table);
        return table.addColumn(id, title, type, Origin.DATA, null, indexed);
    }

    public void removeColumn(Column column) {
        column.getTable().removeColumn(column);
    }

    /** Does nothing if the element or the column has been deleted. */
    @SuppressWarnings("ReferenceEquality") // A new column equals a deleted one of its id and type.
    public void setCell(Element element, Column column, @Nullable Object value) {
        if (element.getStoreId() < 0) {
            return;
        }
        try {
            element.setAttribute(column, value);
        } catch (RuntimeException e) {
            // The read lock does not keep the user from deleting a column.
            if (column.getTable().getColumn(column.getId()) == column) {
                throw e;
            }
        }
    }

    public void setColour(Element element, int argb) {
        element.setColor(new Color(argb, true));
    }

    /** A size is part of the graph's spatial index, so one that stays is not written again. */
    public void setSize(Node node, float size) {
        if (node.size() != size) {
            node.setSize(size);
        }
    }

    /**
     * Adding a column takes the table's lock and then the indexes' monitor, and a ranking that indexes the filtered
     * view takes them the other way round. Once the index exists, a ranking needs only the monitor.
     */
    private void indexVisibleView(Table table) {
        GraphView view = model.getVisibleView();
        try {
            model.getElementIndex(table, view);
        } catch (ArrayIndexOutOfBoundsException ignored) {
            // Gephi 0.10.1 cannot index a view of a table that has lost several columns, and then nor can a ranking.
        }
    }
}
