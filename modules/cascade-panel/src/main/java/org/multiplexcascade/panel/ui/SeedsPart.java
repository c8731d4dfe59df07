package org.multiplexcascade.panel.ui;

import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** The chosen seeds. */
@NbBundle.Messages({
    "# {0} - a number",
    "# {1} - the same, as text",
    "SeedsPart.heading={0,choice,0#No seeds|1#1 seed|1<{1} seeds}",
    "SeedsPart.list=Seeds",
    "SeedsPart.clear=Cl&ear",
    "SeedsPart.clearTip=Remove all seeds, and bring back your own colours",
    "SeedsPart.none=Seeds are the nodes that start a cascade. Choose some above, or press Pick and click nodes in the graph.",
    "SeedsPart.remove=\u00d7",
    "SeedsPart.hidden=filtered out  \u00d7",
    "SeedsPart.blocked=also blocked  \u00d7",
    "# {0} - a label",
    "SeedsPart.rowTip={0}: click to remove this seed."
})
final class SeedsPart extends Part {
    private static final long serialVersionUID = 1L;

    private final JLabel heading = Look.named("seedCount", Look.heading(""));
    private final JButton clear =
            Look.button(new JButton(), "clearSeeds", Bundle.SeedsPart_clear(), Bundle.SeedsPart_clearTip());
    private final RowList seeds = new RowList("seeds", Bundle.SeedsPart_list(), 0);
    private final PlainText none = Look.note("noSeeds");

    SeedsPart() {
        clear.addActionListener(event -> inSession(session -> session.setSeeds(List.of())));
        seeds.chooseBy(KeyEvent.VK_DELETE);
        seeds.chooseBy(KeyEvent.VK_BACK_SPACE);
        add(Look.row(Look.STRETCH + "[][]", heading, SeedTool.pickButton(NodeUse.SEED), clear));
        add(seeds.pane());
        add(none);
    }

    @Override
    boolean render(Scene shown) {
        List<Node> chosen = shown.session().seeds();
        heading.setText(Bundle.SeedsPart_heading(chosen.size(), Words.number(chosen.size())));
        clear.setEnabled(!chosen.isEmpty());
        seeds.fit(chosen.size(), 3, index -> row(chosen.get(index), shown));
        Look.say(none, chosen.isEmpty() ? Bundle.SeedsPart_none() : "");
        return shown.snapshot().isPresent() || !chosen.isEmpty();
    }

    @Override
    void clear() {
        seeds.empty();
    }

    private Row row(Node seed, Scene shown) {
        String state = Bundle.SeedsPart_remove();
        if (shown.hides(seed)) {
            state = Bundle.SeedsPart_hidden();
        } else if (shown.blocks(seed)) {
            state = Bundle.SeedsPart_blocked();
        }
        return new Row(Columns.label(seed), state)
                .dot(Activation.SEED_COLOUR)
                .tip(Bundle.SeedsPart_rowTip(Columns.label(seed)))
                .onChoice(() -> inSession(session -> session.toggleSeeds(List.of(seed))));
    }
}
