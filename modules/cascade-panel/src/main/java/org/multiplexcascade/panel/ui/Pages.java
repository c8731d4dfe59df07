package org.multiplexcascade.panel.ui;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.ui.widgets.SideColumn;
import org.multiplexcascade.panel.session.Scene;

/** A row of buttons over the one page that is chosen. Each page scrolls by itself, and keeps its place. */
final class Pages extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JPanel bar = new JPanel(new MigLayout("insets 3 6 3 6, fillx, gapx 2", "[0:pref, grow, fill]"));
    private final CardLayout cards = new CardLayout();
    private final JPanel deck = new JPanel(cards);
    private final transient Map<NodeUse, JToggleButton> byUse = new EnumMap<>(NodeUse.class);
    private final transient List<JToggleButton> buttons = new ArrayList<>();
    private final transient List<Part> parts = new ArrayList<>();

    Pages() {
        super(new BorderLayout());
        add(bar, BorderLayout.NORTH);
        add(deck);
    }

    /** While the page shows, a click with the canvas tool has this use. */
    void addPage(String name, String title, String tip, NodeUse use, Part... content) {
        SideColumn column = new SideColumn(Look.column("insets 0 6 6 6, gapy 6"));
        for (Part part : content) {
            column.add(part);
            parts.add(part);
        }
        column.followFocus();
        deck.add(column.inScrollPane(), name);
        // In a ButtonGroup, Tab would reach only the chosen one.
        JToggleButton button = Look.button(new JToggleButton(), name, title, tip);
        button.setFont(Look.smallFont());
        button.setMargin(new Insets(3, 0, 3, 0));
        button.putClientProperty("JComponent.minimumWidth", 0);
        button.setSelected(buttons.isEmpty());
        button.addActionListener(event -> {
            buttons.forEach(each -> each.setSelected(each.equals(button)));
            cards.show(deck, name);
            SeedTool.useFor(use);
        });
        buttons.add(button);
        byUse.putIfAbsent(use, button);
        bar.add(button);
    }

    /** Wraps a part that stands elsewhere in the window. */
    JPanel onlyWithFirstPage(Part part) {
        JPanel holder = Look.row(Look.STRETCH, part);
        JToggleButton first = buttons.get(0);
        first.addItemListener(event -> holder.setVisible(first.isSelected()));
        return holder;
    }

    void turnTo(NodeUse use) {
        Objects.requireNonNull(byUse.get(use)).doClick(0);
    }

    void display(@Nullable Scene scene) {
        setVisible(scene != null);
        parts.forEach(part -> part.display(scene));
    }
}
