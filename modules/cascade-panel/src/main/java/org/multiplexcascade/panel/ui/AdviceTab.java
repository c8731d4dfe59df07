package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.function.IntFunction;
import javax.swing.JButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.layers.ui.widgets.Spinners;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** Searches for k nodes, and sets them beside two simpler choices. */
@NbBundle.Messages({
    "AdviceTab.cancel=Cancel",
    "AdviceTab.outdated=Outdated: the graph or your choices have changed. Search again.",
    "# {0} - a number of nodes",
    "AdviceTab.together=Best {0} found",
    "# {0} - a number of nodes",
    "AdviceTab.byCentrality={0} by centrality",
    "# {0} - a number of nodes",
    "AdviceTab.byDegree={0} by degree",
    "AdviceTab.ways=The nodes found, beside simpler choices"
})
abstract class AdviceTab extends Part {
    private static final long serialVersionUID = 1L;

    private final JButton find;
    private final String findText;
    private final PlainText alert;
    private final PlainText meaning;
    private final RowList ways;
    private final PlainText stepsLabel;
    private final RowList steps;
    private final PlainText notes;

    /** The name starts those of its controls. */
    AdviceTab(String name, String countText, String findText, String findTip, String stepsText) {
        this.findText = findText;
        JSpinner count = Look.described(name + "Count", countText, new JSpinner(new SpinnerNumberModel(3, 1, 999, 1)));
        count.setToolTipText(countText);
        find = Look.button(new JButton(), name + "Find", findText, findTip);
        alert = Look.alert(name + "Alert");
        alert.setFont(Look.smallFont());
        meaning = Look.note(name + "Note");
        ways = new RowList(name + "Comparison", Bundle.AdviceTab_ways(), 0);
        stepsLabel = Look.note(name + "StepsLabel");
        stepsLabel.setText(stepsText);
        steps = new RowList(name + "Steps", stepsText, 0);
        notes = Look.note(name + "Notes");
        find.addActionListener(event -> inSession(session -> {
            if (searchOf(session).isRunning()) {
                searchOf(session).cancel();
            } else {
                start(session, Spinners.value(count).intValue());
            }
        }));
        add(Look.row("[60!, fill]" + Look.STRETCH, count, find));
        add(alert);
        add(meaning);
        add(ways.pane());
        add(stepsLabel);
        add(steps.pane());
        add(notes);
    }

    abstract BackgroundRun searchOf(CascadeSession session);

    abstract void start(CascadeSession session, int k);

    /** Before any search has found something. */
    final void renderAbout(Scene shown, String about) {
        renderSearch(shown, false, about);
        ways.hideEmpty();
        stepsLabel.setVisible(false);
        steps.hideEmpty();
        Look.say(notes, "");
    }

    final void renderSearch(Scene shown, boolean outdated, String figures) {
        BackgroundRun search = searchOf(shown.session());
        Mnemonics.setLocalizedText(find, search.isRunning() ? Bundle.AdviceTab_cancel() : findText);
        Look.say(alert, Look.alertText(search.problem(), outdated ? Bundle.AdviceTab_outdated() : ""));
        Look.say(meaning, figures);
    }

    final void renderRows(List<Row> choices, int k, IntFunction<Row> stepAt, String smallPrint) {
        ways.fit(choices.size(), choices.size(), choices::get);
        stepsLabel.setVisible(true);
        steps.fit(k, 4, stepAt);
        Look.say(notes, smallPrint);
    }

    @Override
    final void clear() {
        ways.empty();
        steps.empty();
    }
}
