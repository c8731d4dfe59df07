package org.multiplexcascade.panel.ui;

import java.util.List;
import java.util.Set;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.seeds.SeedSet;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.seeds.SeedSets;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** Finds the k seeds that spread furthest together. */
@NbBundle.Messages({
    "BestTab.count=Number of seeds",
    "BestTab.find=Find &best",
    "BestTab.findTip=Searches for the seeds that spread furthest together, and runs their cascade",
    "BestTab.about=The top nodes often reach the same others. This finds seeds that add to one another.",
    "# {0} - what is counted, such as Nodes",
    "BestTab.ways={0} reached, on average.",
    "BestTab.gains=What each best seed adds",
    "# {0} - names",
    "# {1} - a spread",
    "BestTab.wayTip={0}: a spread of {1}. Click to make them the seeds.",
    "# {0} - a label",
    "# {1} - a spread",
    "BestTab.gainTip={0}: with those above it, a spread of {1}. Click to seed just those."
})
final class BestTab extends AdviceTab {
    private static final long serialVersionUID = 1L;

    BestTab() {
        super("best", Bundle.BestTab_count(), Bundle.BestTab_find(), Bundle.BestTab_findTip(), Bundle.BestTab_gains());
    }

    @Override
    BackgroundRun searchOf(CascadeSession session) {
        return session.advice().search();
    }

    @Override
    void start(CascadeSession session, int k) {
        session.advice().findBest(k);
    }

    @Override
    boolean render(Scene shown) {
        SeedSets sets = shown.session().advice().seedSets().orElse(null);
        if (sets == null) {
            renderAbout(shown, Bundle.BestTab_about());
            return true;
        }
        renderSearch(
                shown,
                shown.outdates(sets.snapshot)
                        || !sets.among.equals(shown.session().among()),
                Look.withLimit(Bundle.BestTab_ways(Look.counted(sets.snapshot)), sets.snapshot.multiplex()));
        Set<Node> seeds = Set.copyOf(shown.session().seeds());
        int k = sets.comparison.steps.size();
        renderRows(
                List.of(
                        wayRow(sets, Bundle.AdviceTab_together(k), sets.comparison.best, seeds),
                        wayRow(sets, Bundle.AdviceTab_byCentrality(k), sets.comparison.byCentrality, seeds),
                        wayRow(sets, Bundle.AdviceTab_byDegree(k), sets.comparison.byDegree, seeds)),
                k,
                rank -> gainRow(sets, rank, seeds),
                Look.sentences(
                        MarkedNodes.amongInWords(sets.among).orElse(""), sets.comparison.describe(sets.options)));
        return true;
    }

    private Row wayRow(SeedSets sets, String name, SeedSet set, Set<Node> seeds) {
        List<Node> nodes = sets.nodes(set);
        Unit unit = sets.snapshot.network().unit();
        return new Row(name, unit.number(set.spread))
                .dot(seeds.equals(Set.copyOf(nodes)) ? Activation.SEED_COLOUR : null)
                .tip(Bundle.BestTab_wayTip(
                        Words.quotedList(sets.snapshot.network().labels(set.seeds), 3),
                        unit.ofAll(set.describeSpread(unit))))
                .onChoice(() -> inSession(session -> session.setSeeds(nodes)));
    }

    private Row gainRow(SeedSets sets, int rank, Set<Node> seeds) {
        SeedSet upToHere = sets.comparison.steps.get(rank);
        String label = sets.snapshot.nodeLabel(upToHere.lastSeed());
        Unit unit = sets.snapshot.network().unit();
        return new Row(label, "+" + unit.number(sets.comparison.gain(rank)))
                .dot(seeds.contains(sets.snapshot.node(upToHere.lastSeed())) ? Activation.SEED_COLOUR : null)
                .tip(Bundle.BestTab_gainTip(label, unit.ofAll(upToHere.describeSpread(unit))))
                .onChoice(() -> inSession(session -> session.setSeeds(sets.nodes(upToHere))));
    }
}
