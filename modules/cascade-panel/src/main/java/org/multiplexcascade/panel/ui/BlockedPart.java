package org.multiplexcascade.panel.ui;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** The blocked nodes. It needs no snapshot, so that an entry which spoils the mapping can be taken out here. */
@NbBundle.Messages({
    "# {0} - a number",
    "BlockedPart.heading={0} blocked",
    "BlockedPart.list=Blocked nodes",
    "BlockedPart.clearTip=Unblock all nodes",
    "BlockedPart.none=A blocked node never activates, and so passes nothing on. Choose some above, press Pick, or right-click a node.",
    "BlockedPart.missing=not found  \u00d7",
    "BlockedPart.seed=also a seed  \u00d7",
    "# {0} - a label",
    "BlockedPart.rowTip={0}: click to unblock.",
    "# {0} - a column, or a column and a value",
    "BlockedPart.column=All with {0}"
})
final class BlockedPart extends Part {
    private static final long serialVersionUID = 1L;

    private final JLabel heading = Look.named("blockedCount", Look.heading(""));
    private final JButton clear =
            Look.button(new JButton(), "clearBlocked", Bundle.SeedsPart_clear(), Bundle.BlockedPart_clearTip());
    private final RowList blocked = new RowList("blocked", Bundle.BlockedPart_list(), 0);
    private final PlainText none = Look.note("noneBlocked");

    BlockedPart() {
        clear.addActionListener(event -> inSession(session -> session.blocked().clear()));
        blocked.chooseBy(KeyEvent.VK_DELETE);
        blocked.chooseBy(KeyEvent.VK_BACK_SPACE);
        add(Look.row(Look.STRETCH + "[][]", heading, SeedTool.pickButton(NodeUse.BLOCK), clear));
        add(blocked.pane());
        add(none);
    }

    @Override
    boolean render(Scene shown) {
        List<String> names = shown.session().blocked().names();
        Optional<String> mark = shown.session().mapping().blockedFrom();
        int count =
                shown.snapshot().map(taken -> taken.network().blockedCount()).orElse(names.size());
        heading.setText(Bundle.BlockedPart_heading(Words.number(count)));
        int rows = names.size() + (mark.isPresent() ? 1 : 0);
        Set<Node> seeds = Set.copyOf(shown.session().seeds());
        blocked.fit(
                rows,
                6,
                index -> index < names.size() ? row(names.get(index), seeds, shown) : columnRow(mark.orElseThrow()));
        clear.setEnabled(rows > 0);
        Look.say(none, rows == 0 ? Bundle.BlockedPart_none() : "");
        return true;
    }

    @Override
    void clear() {
        blocked.empty();
    }

    private Row row(String name, Set<Node> seeds, Scene shown) {
        Node node = shown.session().blocked().nodeNamed(name).orElse(null);
        String state = Bundle.SeedsPart_remove();
        if (node == null) {
            state = shown.snapshot().isPresent() ? state : Bundle.BlockedPart_missing();
        } else if (shown.hides(node)) {
            state = Bundle.SeedsPart_hidden();
        } else if (seeds.contains(node)) {
            state = Bundle.BlockedPart_seed();
        }
        return unblocking(
                node == null ? name : Columns.label(node),
                state,
                session -> session.blocked().remove(Set.of(name)));
    }

    private Row columnRow(String mark) {
        return unblocking(
                Bundle.BlockedPart_column(mark),
                Bundle.SeedsPart_remove(),
                session -> session.changeMapping(mapping -> mapping.withBlockedFrom(null)));
    }

    private Row unblocking(String label, String state, Consumer<CascadeSession> unblock) {
        return new Row(label, state)
                .dot(CascadeColours.BLOCKED_COLOUR)
                .tip(Bundle.BlockedPart_rowTip(label))
                .onChoice(() -> inSession(unblock));
    }
}
