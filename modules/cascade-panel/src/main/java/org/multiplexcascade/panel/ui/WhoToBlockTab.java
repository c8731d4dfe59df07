package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Set;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.block.BlockAnalysis;
import org.multiplexcascade.analysis.block.BlockComparison;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.panel.session.BlockAdvice;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Finds the k nodes whose blocking cuts the seeds' spread most. */
@NbBundle.Messages({
    "WhoToBlockTab.count=Number of nodes to block",
    "WhoToBlockTab.find=Find and &block",
    "WhoToBlockTab.findTip=Searches for the nodes whose blocking cuts the spread most, and blocks them",
    "WhoToBlockTab.about=Finds the nodes whose blocking cuts the spread from your seeds most.",
    "# {0} - what is counted, such as Nodes",
    "WhoToBlockTab.ways={0} still reached, on average.",
    "WhoToBlockTab.none=None of these",
    "# {0} - a spread",
    "WhoToBlockTab.noneTip=A spread of {0}. Click to unblock the suggested nodes.",
    "WhoToBlockTab.savings=What each saves, in this order",
    "# {0} - names",
    "# {1} - a spread",
    "WhoToBlockTab.wayTip={0}: a spread of {1} is left. Click to block them.",
    "# {0} - a label",
    "# {1} - a spread",
    "WhoToBlockTab.savingTip={0}: with those above it, a spread of {1} is left. Click to block just those.",
    "WhoToBlockTab.onTop=All this is on top of the nodes that you had blocked.",
    "# {0} - a column",
    "WhoToBlockTab.alone=What each node would save alone is in the column {0}."
})
final class WhoToBlockTab extends AdviceTab {
    private static final long serialVersionUID = 1L;

    WhoToBlockTab() {
        super(
                "whoToBlock",
                Bundle.WhoToBlockTab_count(),
                Bundle.WhoToBlockTab_find(),
                Bundle.WhoToBlockTab_findTip(),
                Bundle.WhoToBlockTab_savings());
    }

    @Override
    BackgroundRun searchOf(CascadeSession session) {
        return session.blockAdvice().search();
    }

    @Override
    void start(CascadeSession session, int k) {
        session.blockAdvice().find(k);
    }

    @Override
    boolean render(Scene shown) {
        BlockAdvice advice = shown.session().blockAdvice();
        BlockAdvice.Found found = advice.found().orElse(null);
        if (found == null) {
            renderAbout(shown, Bundle.WhoToBlockTab_about());
            return true;
        }
        Snapshot then = found.snapshot;
        BlockComparison blocks = found.comparison;
        renderSearch(
                shown,
                advice.isOutdated(found, shown),
                Look.withLimit(Bundle.WhoToBlockTab_ways(Look.counted(then)), then.multiplex()));
        int k = blocks.count;
        Set<Node> blocked = shown.session().blocked().nodes();
        boolean onTop = !then.mapping().blockedNodes().isEmpty()
                || then.mapping().blockedFrom().isPresent();
        renderRows(
                List.of(
                        wayRow(advice, found, Bundle.AdviceTab_together(k), blocks.best, k),
                        wayRow(advice, found, Bundle.AdviceTab_byCentrality(k), blocks.byCentrality, k),
                        wayRow(advice, found, Bundle.AdviceTab_byDegree(k), blocks.byDegree, k),
                        wayRow(advice, found, Bundle.WhoToBlockTab_none(), blocks.best, 0)),
                k,
                rank -> savingRow(advice, found, rank, blocked),
                Look.sentences(
                        blocks.surplusInWords().orElse(""),
                        onTop ? Bundle.WhoToBlockTab_onTop() : "",
                        MarkedNodes.amongInWords(found.among).orElse(""),
                        blocks.describe(found.options),
                        Bundle.WhoToBlockTab_alone(BlockAnalysis.SAVING_COLUMN)));
        return true;
    }

    private static Row wayRow(BlockAdvice advice, BlockAdvice.Found found, String name, Blocking choice, int count) {
        List<Node> nodes = found.nodes(choice, count);
        MappedNetwork network = found.snapshot.network();
        String left = left(network.unit(), choice, count);
        return new Row(name, network.unit().number(choice.spread(count)))
                // A hollow dot would look like a choice that was not made.
                .dot(advice.isFollowing(nodes) ? Look.faded(0.2) : null)
                .tip(
                        count == 0
                                ? Bundle.WhoToBlockTab_noneTip(left)
                                : Bundle.WhoToBlockTab_wayTip(
                                        Words.quotedList(network.labels(choice.nodes()), 3), left))
                .onChoice(() -> advice.follow(nodes));
    }

    private static Row savingRow(BlockAdvice advice, BlockAdvice.Found found, int rank, Set<Node> blocked) {
        Blocking best = found.comparison.best;
        List<Node> upToHere = found.nodes(best, rank + 1);
        String label = found.snapshot.nodeLabel(best.nodes()[rank]);
        Unit unit = found.snapshot.network().unit();
        return new Row(label, unit.number(found.comparison.saved(rank)))
                .dot(blocked.contains(upToHere.get(rank)) ? CascadeColours.BLOCKED_COLOUR : null)
                .tip(Bundle.WhoToBlockTab_savingTip(label, left(unit, best, rank + 1)))
                .onChoice(() -> advice.follow(upToHere));
    }

    private static String left(Unit unit, Blocking choice, int count) {
        return unit.ofAll(BlockComparison.describeSpread(choice, count, unit));
    }
}
