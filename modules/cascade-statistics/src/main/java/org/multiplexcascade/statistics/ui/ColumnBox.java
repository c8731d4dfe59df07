package org.multiplexcascade.statistics.ui;

import java.util.List;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.multiplexcascade.layers.ui.widgets.PlainText;

/** Chooses one node column, or none. It keeps its choice for as long as the graph has that column. */
final class ColumnBox extends JComboBox<String> {
    private static final long serialVersionUID = 1L;

    ColumnBox(String name) {
        setName(name);
    }

    void fill(String none, List<String> columns) {
        int kept = columns.indexOf(chosen());
        setRenderer(PlainText.noHtml(new DefaultListCellRenderer()));
        removeAllItems();
        addItem(none);
        columns.forEach(this::addItem);
        setSelectedIndex(kept + 1);
    }

    /** Empty for none. */
    String chosen() {
        return getSelectedIndex() > 0 ? getItemAt(getSelectedIndex()) : "";
    }

    /** A field for one of the chosen column's values, which can be typed in only while there is such a column. */
    JTextField valueField(String name) {
        JTextField value = new JTextField();
        value.setName(name);
        addActionListener(event -> value.setEnabled(getSelectedIndex() > 0));
        return value;
    }

    /** The choice as COLUMN or COLUMN=VALUE. */
    String chosenWith(JTextField value) {
        return chosen() + (value.isEnabled() && !value.getText().isBlank() ? "=" + value.getText() : "");
    }
}
