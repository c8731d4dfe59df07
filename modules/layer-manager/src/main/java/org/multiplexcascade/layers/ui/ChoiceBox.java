package org.multiplexcascade.layers.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.wording.Words;

/** A drop-down list that shows values by plain-text labels, and reports only the changes that the user makes. */
final class ChoiceBox<T> extends JComboBox<String> {
    private static final long serialVersionUID = 1L;
    private static final int LEAST_WIDTH = 60;

    private final transient List<T> values = new ArrayList<>();
    private final transient List<String> labels = new ArrayList<>();
    private transient @Nullable Runnable lastEntryAction;
    private int shown = -1;
    private boolean filling;

    ChoiceBox(String name, Consumer<T> onChoice) {
        setName(name);
        setMaximumRowCount(14);
        setRenderer(PlainText.noHtml(new WithToolTip()));
        addActionListener(event -> {
            int index = getSelectedIndex();
            if (filling || index == shown || index < 0) {
                return;
            }
            if (index < values.size()) {
                shown = index;
                onChoice.accept(values.get(index));
            } else if (lastEntryAction != null) {
                setSelectedIndex(shown);
                SwingUtilities.invokeLater(lastEntryAction);
            }
        });
    }

    /** The labels of an enum's constants, from the bundle keys prefix.NAME. */
    static <E extends Enum<E>> Map<E, String> labels(String prefix, E[] constants) {
        Map<E, String> labels = new LinkedHashMap<>();
        for (E constant : constants) {
            labels.put(constant, Text.of(prefix + "." + constant.name()));
        }
        return labels;
    }

    /** The labels of no column and of each column. The one in force is listed even if it has been deleted. */
    static Map<Optional<String>, String> columns(String none, List<String> columns, Optional<String> inForce) {
        Map<Optional<String>, String> labels = new LinkedHashMap<>();
        labels.put(Optional.empty(), none);
        Stream.concat(columns.stream(), inForce.stream())
                .forEach(column -> labels.put(Optional.of(column), Words.quote(column)));
        return labels;
    }

    void offer(Map<T, String> choices, @Nullable T selected) {
        fill(choices, List.of(), selected);
    }

    /** Ends the list with an entry that is no value, but asks for one. */
    void offer(Map<T, String> choices, @Nullable T selected, String lastEntry, Runnable action) {
        lastEntryAction = action;
        fill(choices, List.of(lastEntry), selected);
    }

    private void fill(Map<T, String> choices, List<String> further, @Nullable T selected) {
        List<String> next = new ArrayList<>(choices.values());
        next.addAll(further);
        values.clear();
        values.addAll(choices.keySet());
        filling = true;
        // A new model would close the list under the user's pointer.
        if (!next.equals(labels)) {
            labels.clear();
            labels.addAll(next);
            setModel(new DefaultComboBoxModel<>(next.toArray(String[]::new)));
        }
        shown = values.indexOf(selected);
        setSelectedIndex(shown);
        setToolTipText(shown < 0 ? null : toolTip(labels.get(shown)));
        filling = false;
    }

    /** A long column name must not widen the window. */
    @Override
    public Dimension getMinimumSize() {
        return new Dimension(LEAST_WIDTH, super.getMinimumSize().height);
    }

    /** The leading space keeps Swing from reading it as HTML. */
    static String toolTip(Object text) {
        return " " + text;
    }

    private static final class WithToolTip extends DefaultListCellRenderer {
        private static final long serialVersionUID = 1L;

        @Override
        public Component getListCellRendererComponent(
                JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
            super.getListCellRendererComponent(list, value, index, selected, focused);
            boolean clipped = value != null && getPreferredSize().width > list.getWidth();
            setToolTipText(clipped ? toolTip(getText()) : null);
            return this;
        }
    }
}
