package org.multiplexcascade.panel.ui;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.ui.widgets.Latest;
import org.multiplexcascade.panel.seeds.NodeSearch;
import org.multiplexcascade.panel.session.Scene;
import org.openide.util.NbBundle;

/** Chooses nodes by name. */
@NbBundle.Messages({
    "SearchTab.field=Find a node by label or id",
    "SearchTab.fieldTip=Enter takes the first match",
    "SearchTab.matches=Matching nodes",
    "SearchTab.noMatch=No visible node matches.",
    "SearchTab.more=Type more to narrow the list.",
    "# {0} - a label",
    "# {1} - an id",
    "# {2} - what a click does",
    "SearchTab.rowTip={0} (id {1}). {2}."
})
final class SearchTab extends Part {
    private static final long serialVersionUID = 1L;

    private final NodeUse use;
    private final JTextField field;
    private final RowList matches;
    private final transient Latest search = new Latest();

    private transient @Nullable Snapshot searched;
    private transient List<Node> found = List.of();

    SearchTab(NodeUse use) {
        this.use = use;
        field = Look.described(use.control("Search"), Bundle.SearchTab_field(), new JTextField());
        matches = new RowList(use.control("Matches"), Bundle.SearchTab_matches(), 3);
        // Below it, the answer needs the room.
        if (use != NodeUse.WHY) {
            matches.growing();
        }
        field.putClientProperty("JTextField.placeholderText", Bundle.SearchTab_field());
        field.setToolTipText(Bundle.SearchTab_fieldTip());
        field.getDocument().addDocumentListener(new OnEdit());
        field.addActionListener(event -> search(this::addFirst));
        field.registerKeyboardAction(
                event -> {
                    matches.setSelectedIndex(0);
                    matches.requestFocusInWindow();
                },
                KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0),
                WHEN_FOCUSED);
        add(field);
        add(matches.pane());
        whenShown(() -> search(() -> {}));
    }

    @Override
    boolean render(Scene shown) {
        Snapshot now = shown.snapshot().orElse(null);
        if (now != null && !now.equals(searched)) {
            searched = now;
            search(() -> {});
        }
        Set<Node> chosen = use.chosen(shown.session());
        List<Node> nodes = found;
        String end = nodes.isEmpty() ? Bundle.SearchTab_noMatch() : Bundle.SearchTab_more();
        boolean whole = !nodes.isEmpty() && nodes.size() < NodeSearch.MOST;
        matches.fill(
                nodes.size() + (whole ? 0 : 1),
                index -> index < nodes.size() ? row(nodes.get(index), chosen) : new Row(end, ""));
        return true;
    }

    @Override
    void clear() {
        search.drop();
        searched = null;
        found = List.of();
        field.setText("");
        matches.empty();
    }

    private Row row(Node node, Set<Node> chosen) {
        return new Row(Columns.label(node), "")
                .dot(chosen.contains(node) ? use.colour() : null)
                .tip(Bundle.SearchTab_rowTip(Columns.label(node), node.getId().toString(), use.hint()))
                .onChoice(() -> inSession(session -> use.toggle(session, List.of(node))));
    }

    private void search(Runnable then) {
        Snapshot snapshot = searched;
        String text = field.getText();
        if (snapshot != null && isShowing()) {
            search.ask(() -> NodeSearch.find(snapshot, text), nodes -> {
                found = nodes;
                scene().ifPresent(this::render);
                then.run();
            });
        }
    }

    private void addFirst() {
        if (!found.isEmpty() && !field.getText().isBlank()) {
            inSession(session -> use.add(session, found.subList(0, 1)));
            field.selectAll();
        }
    }

    private final class OnEdit implements DocumentListener {
        @Override
        public void insertUpdate(DocumentEvent event) {
            search(matches::toTop);
        }

        @Override
        public void removeUpdate(DocumentEvent event) {
            search(matches::toTop);
        }

        @Override
        public void changedUpdate(DocumentEvent event) {}
    }
}
