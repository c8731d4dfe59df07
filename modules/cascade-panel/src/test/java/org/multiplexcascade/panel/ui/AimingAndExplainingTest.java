package org.multiplexcascade.panel.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.panel.Networks.node;
import static org.multiplexcascade.panel.Networks.nodes;

import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.panel.Networks;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Frame;

class AimingAndExplainingTest extends PartTestBase {
    /** From a, b follows at once. Then c listens to b or to d at lunch, and d follows whenever c does. */
    private final GraphModel model = Networks.of("a b work", "b c lunch", "c d lunch");

    private CascadeSession aimedAtRevenue(double ofC) {
        model.getNodeTable().addColumn("revenue", Double.class);
        node(model, "b").setAttribute("revenue", 2.0);
        node(model, "c").setAttribute("revenue", ofC);
        Mappings.set(model, Mapping.defaults().withValueFrom("revenue"));
        return run(model, "a");
    }

    @Test
    void everyResultNamesItsUnit() throws Exception {
        CascadeSession session = aimedAtRevenue(10);
        SpreadPart spread = new SpreadPart();
        display(spread, session, model);
        assertThat(text(spread, "spread")).isEqualTo("7.00 of 12");
        assertThat(text(spread, "spreadAccuracy")).contains("in \"revenue\"");

        session.advice().rank();
        session.blockAdvice().find(1);
        await(() -> session.advice().ranking().isPresent()
                && session.blockAdvice().found().isPresent());
        finish(session.blockAdvice().search());
        session.advice().findBest(1);
        finish(session.advice().search());
        for (Map.Entry<String, Part> tab : Map.of(
                        "top", new TopTab(), "best", new BestTab(), "whoToBlock", new WhoToBlockTab())
                .entrySet()) {
            display(tab.getValue(), session, model);
            assertThat(text(tab.getValue(), tab.getKey() + "Note")).startsWith("Value in \"revenue\"");
        }
    }

    @Test
    void aNegativeValueIsNamedWithWhereToMendIt() {
        assertThat(aimedAtRevenue(-1).run().problem().orElseThrow()).contains("\"c\" has \"-1\"", "under Aim");
    }

    @Test
    void bestChoosesOnlyAmongTheMarkedAndSaysSo() throws Exception {
        model.getNodeTable().addColumn("willing", Boolean.class);
        node(model, "d").setAttribute("willing", true);
        CascadeSession session = session(model);
        MarkPart among = MarkPart.forCandidates();
        display(among, session, model);
        JComboBox<?> column = named(among, JComboBox.class, "amongColumn");
        await(() -> column.getItemCount() == 2);
        SwingUtilities.invokeAndWait(() -> {});
        SwingUtilities.invokeAndWait(() -> column.setSelectedIndex(1));
        await(() -> session.among().equals(Optional.of("willing")));

        session.advice().findBest(1);
        finish(session.advice().search());
        BestTab best = new BestTab();
        display(best, session, model);
        assertThat(session.seeds()).isEqualTo(nodes(model, "d"));
        assertThat(text(best, "bestNotes")).startsWith("Only nodes marked by \"willing\"");
    }

    @Test
    void aNodesChanceAndTheLayersSharesAreExplained() throws Exception {
        CascadeSession session = run(model, "a");
        WhyPart part = new WhyPart();
        session.reasons().askAbout(node(model, "c"));
        SwingUtilities.invokeAndWait(() -> part.renderReasons(session));
        finish(session.reasons().run());
        SwingUtilities.invokeAndWait(() -> part.renderReasons(session));
        assertThat(text(part, "why")).containsPattern("reached in (49|50|51)%");
        assertThat(rows(part, "whyNeighbours")).containsExactly("b 100%");
        assertThat(rows(part, "whyLayers")).containsExactly("lunch 100%");
        click(part, "whyNeighbours", 0);
        SwingUtilities.invokeAndWait(() -> part.renderReasons(session));
        assertThat(rows(part, "whyNeighbours")).containsExactly("a 100%");
        assertThat(rows(part, "whyLayers")).containsExactly("work 100%");
        // Work always activates one node, and lunch two in half of the cascades.
        assertThat(rows(part, "layerShares")).hasSize(2).allMatch(row -> row.matches("(work|lunch) (49|50|51)%"));
    }

    @Test
    void oneCascadeNamesWhoSetOffEachNode() throws Exception {
        GraphModel certain = Networks.of("a b work", "a b lunch", "b c golf");
        CascadeSession session = run(certain, "a");
        session.showAnotherCascade();
        await(() -> session.frame().flatMap(Frame::single).isPresent());
        CausesPart part = new CausesPart();
        display(part, session, certain);
        assertThat(rows(part, "firedLayers")).containsExactly("c by b (golf)", "b by a (lunch, work)", "a seed");
        click(part, "firedLayers", 0);
        assertThat(text(part, "setOffBy")).isEqualTo("\"c\" was set off at step 2 by \"b\" in \"golf\".");
    }
}
