package org.multiplexcascade.panel.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.panel.Networks.node;
import static org.multiplexcascade.panel.Networks.nodes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.analysis.block.BlockAnalysis;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.watch.SnapshotFeed;
import org.multiplexcascade.panel.Networks;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;

class BlockingTest extends PartTestBase {
    /** Each tie is a layer of its own, so all is certain. From a, b leads to two more, and e to one. */
    private final GraphModel model = Networks.of("a b 1", "b c 2", "c d 3", "a e 4", "e f 5", "a g 6");

    private final CascadeSession session = run(model, "a");
    private final WhoToBlockTab tab = new WhoToBlockTab();
    private final BlockedPart list = new BlockedPart();

    private void search(int k) throws Exception {
        session.blockAdvice().find(k);
        finish(session.blockAdvice().search());
        settle();
    }

    private void block(String... ids) throws Exception {
        session.blocked().toggle(nodes(model, ids));
        settle();
    }

    private void settle() throws Exception {
        finish(session.run());
        display(tab, session, model);
        display(list, session, model);
    }

    private double spread() {
        return session.frame().orElseThrow().outcome().spread().expectedSize();
    }

    @Test
    void theSearchBlocksTheBestWritesItsColumnsAndStaysCurrent() throws Exception {
        search(2);
        assertThat(rows(tab, "whoToBlockSteps")).containsExactly("b 3.00", "e 2.00");
        assertThat(rows(tab, "whoToBlockComparison"))
                .startsWith("Best 2 found 2.00")
                .endsWith("2 by degree 4.00", "None of these 7.00");
        assertThat(text(tab, "whoToBlockAlert")).isEmpty();
        assertThat(rows(list, "blocked")).containsExactly("b \u00d7", "e \u00d7");
        assertThat(spread()).isEqualTo(2);
        assertThat(node(model, "e").getAttribute(BlockAnalysis.RANK_COLUMN)).isEqualTo(2.0);
        assertThat(node(model, "c").getAttribute(BlockAnalysis.SAVING_COLUMN)).isEqualTo(2.0);
    }

    @Test
    void eachChoiceAndEachSearchReplacesTheLastButNeverTheUsersOwn() throws Exception {
        block("g");
        search(2);
        click(tab, "whoToBlockComparison", 2);
        settle();
        assertThat(session.blocked().names()).containsExactly("g", "b", "c");
        assertThat(spread()).isEqualTo(3);
        assertThat(text(tab, "whoToBlockAlert")).isEmpty();
        assertThat(text(tab, "whoToBlockNotes")).contains("on top of");

        search(1);
        assertThat(session.blocked().names()).containsExactly("g", "b");
        click(tab, "whoToBlockComparison", 3);
        assertThat(session.blocked().names()).containsExactly("g");
    }

    @Test
    void otherSeedsBlocksCandidatesAndTiesOutdateTheAdvice() throws Exception {
        for (Runnable change : List.<Runnable>of(
                () -> session.addSeeds(nodes(model, "g")),
                () -> session.blocked().add(nodes(model, "f")),
                () -> session.setAmong(Optional.of("id=c")),
                () -> Networks.tie(model, "a", "d", "7"))) {
            search(1);
            assertThat(text(tab, "whoToBlockAlert")).isEmpty();
            change.run();
            settle();
            assertThat(text(tab, "whoToBlockAlert")).startsWith("Outdated");
        }
    }

    @Test
    void tooFewCandidatesOrNoSeedsAreExplained() throws Exception {
        session.setAmong(Optional.of("id=c"));
        search(2);
        assertThat(text(tab, "whoToBlockAlert")).contains("must be from 1 to 1", "\"id=c\"");
        assertThat(session.blocked().names()).isEmpty();
        session.setSeeds(List.of());
        search(1);
        assertThat(text(tab, "whoToBlockAlert")).isEqualTo("Choose the seeds first.");
    }

    @Test
    void aCancelledSearchBlocksNobodyAndWritesNothing() throws Exception {
        BackgroundRun search = session.blockAdvice().search();
        // The search needs the session for its seeds, so it cannot end before the cancellation.
        synchronized (session) {
            session.blockAdvice().find(2);
            search.cancel();
        }
        finish(search);
        settle();
        assertThat(text(tab, "whoToBlockAlert")).isEqualTo("The run was cancelled.");
        assertThat(session.blocked().names()).isEmpty();
        assertThat(model.getNodeTable().hasColumn(BlockAnalysis.SAVING_COLUMN)).isFalse();
    }

    @Test
    void aBlockedSeedIsNamedAndAClickUnblocksIt() throws Exception {
        block("a");
        assertThat(session.run().problem().orElseThrow()).contains("both a seed and blocked", "\"a\"");
        assertThat(rows(list, "blocked")).containsExactly("a also a seed  \u00d7");
        SeedsPart seeds = new SeedsPart();
        SpreadPart spread = new SpreadPart();
        display(seeds, session, model);
        display(spread, session, model);
        assertThat(rows(seeds, "seeds")).containsExactly("a also blocked  \u00d7");
        assertThat(text(spread, "cascadeAlert")).endsWith("choose other seeds. The figures below are outdated.");
        click(list, "blocked", 0);
        settle();
        assertThat(session.run().problem()).isEmpty();
    }

    @Test
    void aDeletedNodeIsForgottenWhicheverWindowIsShowing() throws Exception {
        block("b");
        model.getGraph().removeNode(node(model, "b"));
        BlockingQueue<SnapshotFeed.State> states = new LinkedBlockingQueue<>();
        Consumer<SnapshotFeed.State> anotherWindow = states::add;
        SnapshotFeed.addListener(anotherWindow);
        SnapshotFeed.State state = states.take();
        SnapshotFeed.removeListener(anotherWindow);
        assertThat(state.problem()).isEmpty();
        assertThat(session.blocked().names()).isEmpty();
    }

    @Test
    void aHiddenNodeStaysBlockedAndADeletedOneIsForgotten() throws Exception {
        block("b", "f");
        // Otherwise the deleted node's id would now name this one.
        node(model, "g").setLabel("b");
        Networks.filter(model, "a", "e", "g");
        model.getGraph().removeNode(node(model, "b"));
        session.runCascade();
        settle();
        assertThat(rows(list, "blocked")).containsExactly("f filtered out  \u00d7");
        assertThat(spread()).isEqualTo(3);
    }

    @Test
    void entriesThatSpoilTheMappingCanBeTakenOut() throws Exception {
        session.changeMapping(
                mapping -> mapping.withBlockedNodes(List.of("gone")).withBlockedFrom("lost=yes"));
        finish(session.run());
        SwingUtilities.invokeAndWait(() -> list.display(new Scene(session, null)));
        assertThat(rows(list, "blocked")).containsExactly("gone not found  \u00d7", "All with lost=yes \u00d7");
        click(list, "blocked", 1);
        finish(session.run());
        assertThat(session.run().problem().orElseThrow()).endsWith("Unblock it under Block in the Cascade window.");
        click(list, "blocked", 0);
        settle();
        assertThat(session.run().problem()).isEmpty();
    }

    @Test
    void aNodeThatTheCommandLineBlockedByItsLabelCanBeUnblocked() throws Exception {
        node(model, "b").setLabel("Bea");
        session.changeMapping(mapping -> mapping.withBlockedNodes(List.of("Bea")));
        settle();
        block("b");
        assertThat(session.blocked().names()).isEmpty();
    }

    @Test
    void blockedNodesAndCandidatesAreSavedWithTheProject(@TempDir Path folder) throws Exception {
        search(1);
        session.changeMapping(mapping -> mapping.withBlockedFrom("id=g"));
        session.setAmong(Optional.of("id=c"));
        settle();
        GraphModel reopened = reopened(folder);
        CascadeSession again = run(reopened, "a");
        assertThat(again.blocked().nodes()).containsExactly(node(reopened, "b"));
        assertThat(again.among()).contains("id=c");
        assertThat(again.frame().orElseThrow().outcome().spread().expectedSize())
                .isEqualTo(3);
    }
}
