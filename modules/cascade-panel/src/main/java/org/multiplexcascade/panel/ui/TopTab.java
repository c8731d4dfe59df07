package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Set;
import javax.swing.JButton;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.ui.widgets.Latest;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.seeds.Ranking;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.panel.session.SeedAdvice;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** Runs cascade centrality, and lists the top nodes to try as the seed. */
@NbBundle.Messages({
    "TopTab.rank=Ran&k by centrality",
    "TopTab.rankTip=Runs Cascade Centrality with the method last chosen in Statistics, and writes its columns",
    "TopTab.cancel=Cancel ran&king",
    "TopTab.list=The most central nodes",
    "TopTab.about=Lists the nodes that reach the most, on average, when each is the only seed.",
    "# {0} - what is counted, such as Nodes",
    "TopTab.figures={0} reached as the only seed.",
    "TopTab.fromTable=From the column cascade_centrality, which counts what was chosen under Aim at the time, and may be older than the graph.",
    "TopTab.outdated=Outdated: the graph or its settings have changed. Rank again.",
    "# {0} - a label",
    "# {1} - an interval",
    "TopTab.sampledTip={0}: 95% interval {1}. Click to make it the only seed.",
    "# {0} - a label",
    "TopTab.rowTip={0}: click to make it the only seed."
})
final class TopTab extends Part {
    private static final long serialVersionUID = 1L;

    private final JButton rank = Look.button(new JButton(), "rankNodes", Bundle.TopTab_rank(), Bundle.TopTab_rankTip());
    private final RowList top = new RowList("topNodes", Bundle.TopTab_list(), 0).growing();
    private final PlainText note = Look.note("topNote");
    private final PlainText alert = Look.alert("topAlert");
    private final transient Latest tableLookup = new Latest();

    private transient @Nullable Snapshot read;
    private transient @Nullable Ranking inTable;

    TopTab() {
        whenShown(this::readTable);
        rank.addActionListener(event -> inSession(session -> {
            if (session.advice().isRanking()) {
                session.advice().cancelRanking();
            } else {
                session.advice().rank();
            }
        }));
        add(rank, "wmin 0");
        add(alert);
        add(top.pane());
        add(note);
    }

    @Override
    boolean render(Scene shown) {
        SeedAdvice advice = shown.session().advice();
        Snapshot now = shown.snapshot().orElse(null);
        if (now != null && !now.equals(read)) {
            read = now;
            readTable();
        }
        Ranking ranking = advice.ranking().orElse(inTable);
        Mnemonics.setLocalizedText(rank, advice.isRanking() ? Bundle.TopTab_cancel() : Bundle.TopTab_rank());
        boolean outdated = ranking != null && ranking.run().isPresent() && shown.outdates(ranking.snapshot());
        Look.say(alert, advice.rankingProblem().orElse(outdated ? Bundle.TopTab_outdated() : ""));
        if (ranking == null) {
            top.hideEmpty();
            Look.say(note, Bundle.TopTab_about());
        } else {
            Set<Node> seeds = Set.copyOf(shown.session().seeds());
            top.fit(ranking.size(), 4, place -> row(ranking, place, seeds));
            Look.say(
                    note,
                    ranking.run()
                            .map(run -> Look.withLimit(
                                            Bundle.TopTab_figures(Look.counted(ranking.snapshot())),
                                            ranking.snapshot().multiplex())
                                    + " "
                                    + Look.method(run.provenance(), advice.rankingOptions()))
                            .orElse(Bundle.TopTab_fromTable()));
        }
        return true;
    }

    @Override
    void clear() {
        tableLookup.drop();
        read = null;
        inTable = null;
        top.empty();
    }

    private void readTable() {
        Snapshot snapshot = read;
        if (snapshot != null && isShowing()) {
            tableLookup.ask(() -> Ranking.fromTable(snapshot), found -> {
                inTable = found.orElse(null);
                scene().ifPresent(this::render);
            });
        }
    }

    private Row row(Ranking ranking, int place, Set<Node> seeds) {
        int index = ranking.node(place);
        Node node = ranking.snapshot().node(index);
        String label = ranking.snapshot().nodeLabel(index);
        Unit unit = ranking.snapshot().network().unit();
        String tip = ranking.run()
                .filter(run -> run.provenance().accuracy() == Accuracy.SAMPLED)
                .map(run -> Bundle.TopTab_sampledTip(
                        label, ResultWords.interval(run.lower(index), run.upper(index), unit.places())))
                .orElse(Bundle.TopTab_rowTip(label));
        return new Row(label, unit.number(ranking.value(place)))
                .dot(seeds.contains(node) ? Activation.SEED_COLOUR : null)
                .tip(tip)
                .onChoice(() -> inSession(session -> session.setSeeds(List.of(node))));
    }
}
