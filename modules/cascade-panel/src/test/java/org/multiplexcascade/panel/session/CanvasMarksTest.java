package org.multiplexcascade.panel.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.findings.CascadeColours.BLOCKED_COLOUR;
import static org.multiplexcascade.findings.CascadeColours.SEED_COLOUR;
import static org.multiplexcascade.findings.CascadeColours.colour;
import static org.multiplexcascade.panel.Networks.GREEN;
import static org.multiplexcascade.panel.Networks.node;
import static org.multiplexcascade.panel.Networks.nodes;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.EdgeColours;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.panel.Networks;

class CanvasMarksTest extends SessionTestBase {
    private static final Color GOLF = EdgeColours.ofLayer(0);
    private static final Color WORK = EdgeColours.ofLayer(2);

    /** Each node has one neighbour in each of its layers, so all is certain. */
    private final GraphModel model = Networks.of("a b work", "b c golf", "c d lunch");

    @BeforeEach
    void giveTheUsersLooks() {
        nodes(model, "a", "b", "c").forEach(node -> node.setSize(4));
        node(model, "d").setSize(10);
        Arrays.stream(model.getGraph().getEdges().toArray()).forEach(edge -> edge.setColor(GREEN));
    }

    private static void awaitSizes(GraphModel graph, Float... sizes) {
        await(() -> nodes(graph, "a", "b", "c", "d").stream()
                .map(Node::size)
                .toList()
                .equals(List.of(sizes)));
    }

    /** A hidden edge is given as black. */
    private static void awaitEdges(GraphModel graph, Color... colours) {
        await(() -> Arrays.stream(graph.getGraph().getEdges().toArray())
                .map(edge -> edge.getColor().getAlpha() < 255 ? Color.BLACK : edge.getColor())
                .toList()
                .equals(List.of(colours)));
    }

    private CascadeSession highlightedWithDBlocked() {
        session(model).blocked().add(nodes(model, "d"));
        CascadeSession session = run(model, "a");
        session.highlightTies(true);
        session.showAnotherCascade();
        awaitEdges(model, WORK, GOLF, Color.BLACK);
        return session;
    }

    @Test
    void seedsAndBlockedNodesOutgrowAllOthersOnlyWhileTheyAreSuch() {
        CascadeSession session = run(model, "a");
        session.blocked().add(nodes(model, "c"));
        awaitColours(model, SEED_COLOUR, colour(1), BLOCKED_COLOUR, colour(0));
        awaitSizes(model, 21f, 4f, 15f, 10f);
        session.setSeeds(List.of());
        awaitSizes(model, 4f, 4f, 15f, 10f);
        awaitColours(model, GREEN, GREEN, BLOCKED_COLOUR, GREEN);
        session.blocked().clear();
        awaitSizes(model, 4f, 4f, 4f, 10f);
        await(() -> !session.canRestoreColours());
    }

    @Test
    void manySeedsOutgrowOnlyTheUsualNode() {
        List<Node> crowd = nodes(model, "efghijklmnopqrstuvwxyz".split(""));
        crowd.forEach(node -> node.setSize(2));
        session(model).setSeeds(crowd);
        await(() -> crowd.stream().allMatch(node -> node.size() == 4.2f));
        awaitSizes(model, 4f, 4f, 4f, 10f);
    }

    @Test
    void sizesThatTheUserGaveInBetweenAreKept() {
        CascadeSession session = run(model, "a", "b");
        awaitSizes(model, 21f, 21f, 4f, 10f);
        node(model, "a").setSize(20);
        session.runCascade();
        finish(session.run());
        awaitSizes(model, 42f, 42f, 4f, 10f);
        node(model, "b").setSize(6);
        session.restoreColours();
        awaitSizes(model, 20f, 6f, 4f, 10f);
    }

    @Test
    void readsTheFirstSavedFormatOfSizes() {
        model.getGraph()
                .setAttribute("org.multiplexcascade.userSizes.v1", new String[] {"2.5 10.0 d", "damaged", "1.0 9.0 a"});
        session(model).restoreColours();
        awaitSizes(model, 4f, 4f, 4f, 2.5f);
    }

    @Test
    void highlightedTiesFollowTheStepAndGiveWayToTheLayersWindowsChoice() throws MappingException {
        EdgeColours.showOnly(model, new MappingForm(model, Snapshot.take(model), null).layers(), "golf");
        CascadeSession session = highlightedWithDBlocked();
        session.showStep(1);
        awaitEdges(model, WORK, Color.BLACK, Color.BLACK);
        session.restoreColours();
        awaitEdges(model, Color.BLACK, GOLF, Color.BLACK);
        EdgeColours.restore(model);
        awaitEdges(model, GREEN, GREEN, GREEN);
    }

    @Test
    void layerColoursOverAHighlightStillGoBackToTheUsersOwn() throws MappingException {
        highlightedWithDBlocked();
        assertThat(EdgeColours.arePainted(model)).isFalse();
        EdgeColours.colourByLayer(model, new MappingForm(model, Snapshot.take(model), null).layers());
        EdgeColours.restore(model);
        awaitEdges(model, GREEN, GREEN, GREEN);
    }

    @Test
    void ofTwoArrowsOnlyTheOneThatCarriedInfluenceIsHighlighted() {
        GraphModel arrows = Networks.empty();
        for (List<Node> ends : List.of(nodes(arrows, "a", "b"), nodes(arrows, "b", "a"))) {
            arrows.getGraph().addEdge(arrows.factory().newEdge(ends.get(0), ends.get(1), true));
        }
        CascadeSession session = run(arrows, "a");
        session.highlightTies(true);
        session.showAnotherCascade();
        awaitEdges(arrows, Color.BLACK, EdgeColours.ofLayer(0));
    }

    @Test
    void restoreUndoesEverythingAfterReopening(@TempDir Path folder) throws IOException {
        highlightedWithDBlocked();
        GraphModel reopened = reopened(folder);
        awaitSizes(reopened, 21f, 4f, 4f, 15f);
        session(reopened).restoreColours();
        awaitColours(reopened, GREEN, GREEN, GREEN, GREEN);
        awaitSizes(reopened, 4f, 4f, 4f, 10f);
        awaitEdges(reopened, GREEN, GREEN, GREEN);
        await(() -> !session(reopened).canRestoreColours());
    }
}
