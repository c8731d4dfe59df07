package org.multiplexcascade.panel.ui;

import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.Outcome;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** Run and Restore, how far the cascade spreads, how far to trust that, and what the colours mean. */
@NbBundle.Messages({
    "SpreadPart.run=&Run",
    "SpreadPart.runTip=Run the cascade on the graph as it is now, colour the nodes, and write activation_probability",
    "SpreadPart.cancel=Cancel &run",
    "SpreadPart.restore=Rest&ore",
    "SpreadPart.restoreTip=Bring back your own colours and sizes",
    "# {0} - the expected number of active nodes",
    "# {1} - the number of nodes",
    "SpreadPart.size={0} of {1} nodes",
    "# {0} - the expected number of active nodes",
    "# {1} - the number of nodes",
    "SpreadPart.roughSize=About {0} of {1}",
    "# {0} - the expected value of the active nodes",
    "# {1} - the value of all nodes",
    "SpreadPart.value={0} of {1}",
    "# {0} - a percentage",
    "# {1} - a column",
    "SpreadPart.meaningOfValue=({0}) in {1} is reached on average, seeds included.",
    "# {0} - a number of nodes, with the noun",
    "SpreadPart.blocked={0} blocked.",
    "# {0} - a percentage",
    "SpreadPart.meaning=({0}) end up active on average, seeds included.",
    "# {0} - a percentage",
    "# {1} - a step",
    "SpreadPart.meaningByStep=({0}) are active by step {1} on average, seeds included.",
    "# {0} - the lower end",
    "# {1} - the upper end",
    "SpreadPart.interval=95% interval {0} to {1}.",
    "# {0} - a number",
    "SpreadPart.first=First estimate, from {0} samples.",
    "SpreadPart.refining=Refining\u2026",
    "SpreadPart.notWritten=It is not in the node table.",
    "SpreadPart.running=Running\u2026",
    "SpreadPart.outdated=Outdated: the graph or its settings have changed. Run again.",
    "SpreadPart.otherSeeds=Outdated: this is the result of other seeds. Run again."
})
final class SpreadPart extends Part {
    private static final long serialVersionUID = 1L;

    private final JButton run =
            Look.button(new JButton(), "runCascade", Bundle.SpreadPart_run(), Bundle.SpreadPart_runTip());
    private final JButton restore =
            Look.button(new JButton(), "restoreColours", Bundle.SpreadPart_restore(), Bundle.SpreadPart_restoreTip());
    private final PlainText alert = Look.alert("cascadeAlert");
    private final JLabel size = Look.named("spread", new Headline());
    private final PlainText accuracy = Look.note("spreadAccuracy");
    private final Legend legend = new Legend();

    SpreadPart() {
        run.addActionListener(event -> inSession(session -> {
            if (session.run().isRunning()) {
                session.run().cancel();
            } else {
                session.runCascade();
            }
        }));
        restore.addActionListener(event -> {
            // Once it is disabled, the focus would move on to the strength.
            run.requestFocusInWindow();
            inSession(CascadeSession::restoreColours);
        });
        alert.setFont(Look.smallFont());
        add(alert);
        add(size, "wmin 0");
        add(accuracy, "gaptop 0");
        add(legend, "wmin 0");
        add(Look.row("[0:0, grow, fill, sizegroup half]".repeat(2), run, restore));
    }

    @Override
    boolean render(Scene shown) {
        CascadeSession session = shown.session();
        boolean running = session.run().isRunning();
        Frame frame = session.frame().orElse(null);
        Outcome outcome = frame == null ? null : frame.outcome();
        Mnemonics.setLocalizedText(run, running ? Bundle.SpreadPart_cancel() : Bundle.SpreadPart_run());
        boolean blocks = shown.snapshot()
                .filter(taken -> taken.network().blockedCount() > 0)
                .isPresent();
        run.setEnabled(running || !session.seeds().isEmpty() || blocks);
        restore.setEnabled(session.canRestoreColours());
        // Without a snapshot, the window already says what is wrong.
        Look.say(alert, running || shown.snapshot().isEmpty() ? "" : alertOf(shown, outcome));
        size.setVisible(outcome != null);
        if (outcome == null) {
            Look.say(accuracy, running ? Bundle.SpreadPart_running() : "");
        } else {
            renderSpread(outcome, running, shown.outdates(outcome.snapshot()) || !outcome.isFor(session.seeds()));
        }
        // It stays after Restore, so that the pages keep their height.
        legend.setVisible(frame != null
                || (session.canRestoreColours() && !session.seeds().isEmpty()));
        legend.display(frame, session.isFrameOnCanvas(), blocks);
        return shown.snapshot().isPresent() || outcome != null || session.canRestoreColours();
    }

    private static String alertOf(Scene shown, @Nullable Outcome outcome) {
        String outdated = "";
        if (outcome != null && shown.outdates(outcome.snapshot())) {
            outdated = Bundle.SpreadPart_outdated();
        } else if (outcome != null && !outcome.isFor(shown.session().seeds())) {
            outdated = Bundle.SpreadPart_otherSeeds();
        }
        return Look.alertText(shown.session().run().problem(), outdated);
    }

    private void renderSpread(Outcome outcome, boolean running, boolean outdated) {
        Spread spread = outcome.spread();
        Unit unit = outcome.snapshot().network().unit();
        String all = unit.total == Math.rint(unit.total) ? Words.decimals(unit.total, 0) : unit.number(unit.total);
        String expected = unit.number(spread.expectedSize());
        String interval = spread.provenance().accuracy() == Accuracy.SAMPLED
                ? Bundle.SpreadPart_interval(unit.number(spread.lower()), unit.number(spread.upper()))
                : "";
        String method = Look.method(spread.provenance(), outcome.options);
        if (outcome.isFirstEstimate()) {
            size.setText(Bundle.SpreadPart_roughSize(expected, all));
            method = Bundle.SpreadPart_first(Words.number(spread.provenance().samples())) + " "
                    + (running ? Bundle.SpreadPart_refining() : Bundle.SpreadPart_notWritten());
        } else {
            size.setText(
                    unit.name.isPresent()
                            ? Bundle.SpreadPart_value(expected, all)
                            : Bundle.SpreadPart_size(expected, all));
        }
        size.setEnabled(!outdated);
        accuracy.setToolTipText(ResultWords.describe(spread.provenance(), outcome.options));
        String share = Look.percent(spread.expectedSize() / unit.total);
        OptionalInt limit = outcome.multiplex().stepLimit();
        String meaning = limit.isPresent()
                ? Bundle.SpreadPart_meaningByStep(share, limit.getAsInt())
                : Bundle.SpreadPart_meaning(share);
        int blocked = outcome.snapshot().network().blockedCount();
        Look.say(
                accuracy,
                Look.sentences(
                        unit.name
                                .map(name -> Look.withLimit(
                                        Bundle.SpreadPart_meaningOfValue(share, name), outcome.multiplex()))
                                .orElse(meaning),
                        blocked == 0 ? "" : Bundle.SpreadPart_blocked(Words.count(blocked, "node")),
                        interval,
                        method));
    }
}
