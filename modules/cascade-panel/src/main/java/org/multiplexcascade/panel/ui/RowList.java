package org.multiplexcascade.panel.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.HierarchyBoundsAdapter;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntFunction;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.layers.ui.widgets.SideColumn;
import org.multiplexcascade.wording.Words;
import org.openide.windows.TopComponent;

/** A list whose rows are made only as they come into view, and are chosen by a click, Enter or Space. */
final class RowList extends JList<Row> {
    private static final long serialVersionUID = 1L;

    /** A window of this height has no room to spare, in rows of a list. */
    private static final int FULL_WINDOW = 28;

    private static final int MOST_EXTRA_ROWS = 8;

    private final Rows rows = new Rows();
    private final JScrollPane pane = new JScrollPane(
            this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);

    private int leastRows;
    private int mostRows = Integer.MAX_VALUE;
    private int extraRows;

    RowList(String name, String description, int rowsInView) {
        Look.described(name, description, this);
        setModel(rows);
        setCellRenderer(new Renderer(false));
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        leastRows = rowsInView;
        setVisibleRowCount(rowsInView);
        setFixedCellHeight(getFontMetrics(getFont()).getHeight() + 3);
        setFixedCellWidth(1);
        pane.setMinimumSize(new Dimension());
        chooseBy(KeyEvent.VK_ENTER);
        chooseBy(KeyEvent.VK_SPACE);
        addMouseListener(new MouseAdapter() {
            private int pressed = -1;

            @Override
            public void mousePressed(MouseEvent event) {
                pressed = rowAt(event);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() < 2 && rowAt(event) == pressed) {
                    choose(pressed);
                }
            }
        });
        SideColumn.nested(pane);
    }

    /** Lets it take half the room that a tall window has to spare. Results do not change that, so nothing jumps. */
    RowList growing() {
        addHierarchyBoundsListener(new HierarchyBoundsAdapter() {
            @Override
            public void ancestorResized(HierarchyEvent event) {
                if (event.getChanged() instanceof TopComponent) {
                    int spare = event.getChanged().getHeight() / getFixedCellHeight() - FULL_WINDOW;
                    extraRows = Math.max(0, Math.min(MOST_EXTRA_ROWS, spare / 2));
                    fitHeight();
                }
            }
        });
        return this;
    }

    /** For figures that are too long to stand beside their names. */
    RowList inTwoLines() {
        setCellRenderer(new Renderer(true));
        setFixedCellHeight(2 * getFontMetrics(getFont()).getHeight() + 2);
        return this;
    }

    JScrollPane pane() {
        return pane;
    }

    void chooseBy(int key) {
        registerKeyboardAction(event -> choose(getSelectedIndex()), KeyStroke.getKeyStroke(key, 0), WHEN_FOCUSED);
    }

    void choose(int index) {
        if (index >= 0 && index < rows.size) {
            rows.getElementAt(index).onChoice.run();
        }
    }

    void fill(int size, IntFunction<Row> rowAt) {
        int selected = getSelectedIndex();
        rows.set(size, rowAt);
        if (selected >= size && size > 0) {
            setSelectedIndex(size - 1);
        }
    }

    /** Also makes the list as tall as its rows, up to a limit, and hides it while it has none. */
    void fit(int size, int mostInView, IntFunction<Row> rowAt) {
        fill(size, rowAt);
        leastRows = mostInView;
        mostRows = size;
        fitHeight();
        pane.setVisible(size > 0);
    }

    private void fitHeight() {
        int inView = Math.min(mostRows, leastRows + extraRows);
        if (getVisibleRowCount() != inView) {
            setVisibleRowCount(inView);
            pane.getParent().revalidate();
        }
    }

    void hideEmpty() {
        fit(0, 0, RowList::blank);
    }

    void empty() {
        fill(0, RowList::blank);
        toTop();
    }

    void toTop() {
        clearSelection();
        ensureIndexIsVisible(0);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    /** The leading space keeps Swing from reading a name as HTML. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = rowAt(event);
        if (index < 0) {
            return null;
        }
        Row row = rows.getElementAt(index);
        return " " + Words.printable(row.tip.isEmpty() ? row.toString() : row.tip) + " ";
    }

    private static Row blank(int index) {
        return new Row("", "");
    }

    private int rowAt(MouseEvent event) {
        int index = locationToIndex(event.getPoint());
        return index >= 0 && getCellBounds(index, index).contains(event.getPoint()) ? index : -1;
    }

    private static final class Rows extends AbstractListModel<Row> {
        private static final long serialVersionUID = 1L;

        private int size;
        private transient IntFunction<Row> rowAt = RowList::blank;

        void set(int newSize, IntFunction<Row> newRowAt) {
            int old = size;
            size = newSize;
            rowAt = newRowAt;
            if (newSize < old) {
                fireIntervalRemoved(this, newSize, old - 1);
            }
            fireContentsChanged(this, 0, newSize - 1);
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public Row getElementAt(int index) {
            return rowAt.apply(index);
        }
    }

    private static final class Renderer implements ListCellRenderer<Row> {
        private static final int GAP = 4;

        private final JLabel name = PlainText.noHtml(new JLabel());
        private final JLabel figure = PlainText.noHtml(new JLabel());
        private final JPanel line = new JPanel(new BorderLayout(GAP, 0));

        Renderer(boolean twoLines) {
            line.add(name);
            line.add(figure, twoLines ? BorderLayout.SOUTH : BorderLayout.EAST);
            if (twoLines) {
                figure.setFont(Look.smallFont());
            }
            line.setBorder(BorderFactory.createEmptyBorder(0, GAP, 0, GAP));
        }

        /** The selection is only the keyboard's place, so it shows only with the focus. Dots mark the seeds. */
        @Override
        public Component getListCellRendererComponent(
                JList<? extends Row> list, Row row, int index, boolean selected, boolean focused) {
            boolean marked = selected && list.hasFocus();
            name.setText(Words.printable(row.name));
            name.setIcon(new Dot(row.dot));
            figure.setText(Words.printable(row.figure));
            figure.setPreferredSize(null);
            int room = Math.max(list.getWidth() / 2, list.getWidth() - name.getPreferredSize().width - 3 * GAP);
            Dimension wanted = figure.getPreferredSize();
            figure.setPreferredSize(new Dimension(Math.min(wanted.width, room), wanted.height));
            name.setForeground(marked ? list.getSelectionForeground() : list.getForeground());
            figure.setForeground(name.getForeground());
            line.setBackground(marked ? list.getSelectionBackground() : list.getBackground());
            line.getAccessibleContext().setAccessibleName(row.toString());
            return line;
        }
    }
}
