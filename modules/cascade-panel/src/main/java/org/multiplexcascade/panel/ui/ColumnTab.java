package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.NodeGroup;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.ui.widgets.Latest;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Seeds or blocks the nodes that share a value in a column. */
@NbBundle.Messages({
    "ColumnTab.column=Node column",
    "ColumnTab.values=The column's values",
    "ColumnTab.noColumn=The node table has no column to choose by. Add one in the Data Laboratory.",
    "ColumnTab.blank=This column is blank for every visible node.",
    "# {0} - a number",
    "ColumnTab.many=Only the {0} commonest values are listed.",
    "# {0} - a value",
    "ColumnTab.rowTip={0}: click to make these nodes the seeds.",
    "# {0} - a value",
    "ColumnTab.blockTip={0}: click to block or unblock all nodes that have this value."
})
final class ColumnTab extends Part {
    private static final long serialVersionUID = 1L;

    private final NodeUse use;
    private final JComboBox<String> column;
    private final RowList values;
    private final PlainText note;
    private final transient Latest columnLookup = new Latest();
    private final transient Latest groupLookup = new Latest();

    private transient @Nullable Snapshot read;
    private transient List<String> columns = List.of();
    private transient List<NodeGroup> groups = List.of();

    ColumnTab(NodeUse use) {
        this.use = use;
        column = Look.described(use.control("Column"), Bundle.ColumnTab_column(), new JComboBox<String>());
        values = new RowList(use.control("Values"), Bundle.ColumnTab_values(), 3).growing();
        note = Look.note(use.control("ColumnNote"));
        column.setRenderer(PlainText.noHtml(new DefaultListCellRenderer()));
        column.addActionListener(event -> {
            values.toTop();
            readGroups();
        });
        add(column, "wmin 0");
        add(values.pane());
        add(note);
        whenShown(this::readGroups);
    }

    @Override
    boolean render(Scene shown) {
        Snapshot now = shown.snapshot().orElse(null);
        if (now != null && !now.equals(read)) {
            read = now;
            columnLookup.ask(() -> NodeGroup.columns(now.graphModel()), this::offer);
        }
        Set<Node> seeds = Set.copyOf(shown.session().seeds());
        List<NodeGroup> listed = groups;
        values.fill(
                listed.size(),
                index -> use == NodeUse.BLOCK
                        ? blockRow(listed.get(index), shown.session())
                        : seedRow(listed.get(index), seeds));
        return true;
    }

    @Override
    void clear() {
        columnLookup.drop();
        groupLookup.drop();
        read = null;
        groups = List.of();
        values.empty();
    }

    private Row seedRow(NodeGroup group, Set<Node> seeds) {
        return row(group, seeds.size() == group.nodes().size() && seeds.containsAll(group.nodes()))
                .tip(Bundle.ColumnTab_rowTip(group.value()))
                .onChoice(() -> inSession(session -> session.setSeeds(group.nodes())));
    }

    private Row blockRow(NodeGroup group, CascadeSession session) {
        boolean blocked = session.mapping().blockedFrom().equals(Optional.of(group.mark()));
        return row(group, blocked)
                .tip(Bundle.ColumnTab_blockTip(group.value()))
                .onChoice(
                        () -> session.changeMapping(mapping -> mapping.withBlockedFrom(blocked ? null : group.mark())));
    }

    private Row row(NodeGroup group, boolean chosen) {
        return new Row(group.value(), Words.count(group.nodes().size(), "node")).dot(chosen ? use.colour() : null);
    }

    private void offer(List<String> names) {
        if (!names.equals(columns)) {
            int kept = names.indexOf((String) column.getSelectedItem());
            columns = names;
            column.setModel(new DefaultComboBoxModel<>(names.toArray(new String[0])));
            if (kept >= 0) {
                column.setSelectedIndex(kept);
            }
        }
        column.setVisible(!names.isEmpty());
        values.pane().setVisible(!names.isEmpty());
        readGroups();
    }

    private void readGroups() {
        Snapshot snapshot = read;
        String name = (String) column.getSelectedItem();
        if (name == null) {
            Look.say(note, Bundle.ColumnTab_noColumn());
        } else if (snapshot != null && isShowing()) {
            groupLookup.ask(() -> NodeGroup.by(snapshot.graphModel(), name), found -> {
                groups = found;
                String ifAny = found.size() < NodeGroup.MOST ? "" : Bundle.ColumnTab_many(NodeGroup.MOST);
                Look.say(note, found.isEmpty() ? Bundle.ColumnTab_blank() : ifAny);
                scene().ifPresent(this::render);
            });
        }
    }
}
