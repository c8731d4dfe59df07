package org.multiplexcascade.panel.ui;

import java.util.List;
import javax.swing.JLabel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.trace.Explanation;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.Outcome;
import org.multiplexcascade.panel.session.Reasons;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Through which neighbours and layers a node is reached, and each layer's share of all activations. */
@NbBundle.Messages({
    "WhyPart.heading=Why this chance?",
    "WhyPart.noRun=Run a cascade from some seeds first.",
    "WhyPart.noNode=Find a node above, press Pick and click one, or right-click one.",
    "WhyPart.working=Working it out\u2026",
    "WhyPart.runAgain=Run the cascade again to explain it.",
    "# {0} - a label",
    "WhyPart.absent={0} was not in the visible graph when the cascade ran.",
    "WhyPart.shares=Each layer's share"
})
final class WhyPart extends Part {
    private static final long serialVersionUID = 1L;

    private final PlainText answer = Look.named("why", new PlainText(""));
    private final JLabel sharesHeading = Look.heading(Bundle.WhyPart_shares());
    private final RowList shares = new RowList("layerShares", Bundle.WhyPart_shares(), 0);
    private final PlainText aboutShares = Look.note("layerSharesNote");

    WhyPart() {
        answer.setFont(Look.smallFont());
        add(Look.row(Look.STRETCH + "[]", Look.heading(Bundle.WhyPart_heading()), SeedTool.pickButton(NodeUse.WHY)));
        add(answer);
        add(sharesHeading, "gaptop 6");
        add(shares.pane());
        add(aboutShares);
        whenShown(() -> scene().ifPresent(this::render));
    }

    @Override
    boolean render(Scene shown) {
        // Nobody pays for the explanation who does not look at it.
        if (isShowing()) {
            renderReasons(shown.session());
        }
        return true;
    }

    @Override
    void clear() {
        shares.empty();
    }

    void renderReasons(CascadeSession session) {
        Reasons reasons = session.reasons();
        Outcome outcome = session.frame()
                .map(Frame::outcome)
                .filter(run -> !run.isFirstEstimate())
                .orElse(null);
        Explanation explanation =
                outcome == null ? null : reasons.explain(outcome).orElse(null);
        sharesHeading.setVisible(explanation != null);
        if (outcome == null || explanation == null) {
            String waiting =
                    outcome == null && !session.run().isRunning() ? Bundle.WhyPart_noRun() : Bundle.WhyPart_working();
            Look.say(
                    answer,
                    reasons.run()
                            .problem()
                            .filter(any -> outcome != null)
                            .map(problem -> Look.sentences(problem, Bundle.WhyPart_runAgain()))
                            .orElse(waiting));
            shares.hideEmpty();
            Look.say(aboutShares, "");
            return;
        }
        Look.say(
                answer,
                reasons.asked()
                        .map(node -> why(node, outcome.snapshot(), explanation))
                        .orElse(Bundle.WhyPart_noNode()));
        List<List<String>> rows = explanation.layerShares();
        shares.fit(
                rows.size(),
                6,
                place -> new Row(rows.get(place).get(0), rows.get(place).get(1)));
        Look.say(aboutShares, explanation.aboutLayerShares());
    }

    private static String why(Node node, Snapshot snapshot, Explanation explanation) {
        int index = snapshot.indexOf(node);
        return index < 0
                ? Bundle.WhyPart_absent(Words.quote(Columns.label(node)))
                : String.join("\n", explanation.why(index));
    }
}
