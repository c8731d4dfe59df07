package org.multiplexcascade.panel.ui;

import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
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
    "WhyPart.neighbours=When it was, it was set off by",
    "# {0} - a label",
    "WhyPart.neighbourTip={0}: click to ask about this node in turn.",
    "WhyPart.layers=and these layers had said yes",
    "WhyPart.shares=All activations, by layer"
})
final class WhyPart extends Part {
    private static final long serialVersionUID = 1L;

    private final PlainText answer = Look.named("why", new PlainText(""));
    private final RowList neighbours = new RowList("whyNeighbours", Bundle.WhyPart_neighbours(), 0);
    private final RowList layers = new RowList("whyLayers", Bundle.WhyPart_layers(), 0);
    private final JPanel routes = new JPanel(Look.column("insets 0, gapy 3"));
    private final JLabel sharesHeading = Look.heading(Bundle.WhyPart_shares());
    private final RowList shares = new RowList("layerShares", Bundle.WhyPart_shares(), 0);
    private final PlainText aboutShares = Look.note("layerSharesNote");

    WhyPart() {
        answer.setFont(Look.smallFont());
        add(Look.row(Look.STRETCH + "[]", Look.heading(Bundle.WhyPart_heading()), SeedTool.pickButton(NodeUse.WHY)));
        add(answer);
        routes.add(caption(Bundle.WhyPart_neighbours()));
        routes.add(neighbours.pane());
        routes.add(caption(Bundle.WhyPart_layers()));
        routes.add(layers.pane());
        add(routes);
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
        List.of(neighbours, layers, shares).forEach(RowList::empty);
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
            routes.setVisible(false);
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
        Snapshot snapshot = outcome.snapshot();
        int asked = reasons.asked().map(snapshot::indexOf).orElse(-1);
        Look.say(
                answer,
                asked >= 0
                        ? explanation.why(asked).get(0)
                        : reasons.asked()
                                .map(node -> Bundle.WhyPart_absent(Words.quote(Columns.label(node))))
                                .orElse(Bundle.WhyPart_noNode()));
        int[] causes = asked < 0 ? new int[0] : explanation.routes.neighbours(asked);
        routes.setVisible(causes.length > 0);
        if (causes.length > 0) {
            neighbours.fit(causes.length, 4, place -> {
                String label = snapshot.nodeLabel(causes[place]);
                return new Row(label, explanation.shareThrough(asked, causes[place]))
                        .tip(Bundle.WhyPart_neighbourTip(label))
                        .onChoice(() -> {
                            neighbours.toTop();
                            reasons.askAbout(snapshot.node(causes[place]));
                        });
            });
            fill(layers, explanation.layerShares(asked));
        }
        fill(shares, explanation.layerShares());
        Look.say(aboutShares, explanation.aboutLayerShares());
    }

    private static void fill(RowList list, List<List<String>> rows) {
        list.fit(
                rows.size(),
                5,
                place -> new Row(rows.get(place).get(0), rows.get(place).get(1)));
    }

    private static PlainText caption(String text) {
        PlainText caption = new PlainText(text);
        caption.setFont(Look.smallFont());
        return caption;
    }
}
