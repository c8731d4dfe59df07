package org.multiplexcascade.panel.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multiplexcascade.panel.Activation.SEED_COLOUR;
import static org.multiplexcascade.panel.Activation.colour;
import static org.multiplexcascade.panel.Networks.GREEN;
import static org.multiplexcascade.panel.Networks.node;
import static org.multiplexcascade.panel.Networks.nodes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.analysis.spread.SpreadResult;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.Networks;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;

class CascadeSessionTest extends SessionTestBase {
    /** From a, b follows with chance 1/2, c with 1/4, and d whenever c does. */
    private final GraphModel path = Networks.of("a b work", "b c work", "c d work");

    @Test
    void choosingASeedColoursTheNodesAndWritesTheColumns() {
        CascadeSession session = run(path, "a");
        assertThat(session.frame().orElseThrow().outcome().spread().expectedSize())
                .isCloseTo(2, within(1e-12));
        assertThat(probability(path, "c")).isCloseTo(0.25, within(1e-12));
        assertThat(node(path, "c").getAttribute(Activation.STANDARD_ERROR_COLUMN))
                .isEqualTo(0.0);
        awaitColours(path, SEED_COLOUR, colour(0.5), colour(0.25), colour(0.25));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 60, 300})
    void givesTheDigitsOfASpreadWithDefaultOptions(int size) throws MappingException {
        GraphModel model = Networks.tangle(size);
        run(model, "n5", "n2");
        Snapshot snapshot = Snapshot.take(model);
        int[] seeds = {snapshot.findNode("n2"), snapshot.findNode("n5")};
        Spread expected = Cascades.spread(snapshot.multiplex(), seeds, RunOptions.defaults(), Monitor.NONE);
        for (int index = 0; index < size; index++) {
            assertThat(probability(model, snapshot.nodeId(index)))
                    .isEqualTo(expected.probabilities().value(index));
            assertThat(snapshot.node(index).getAttribute(Activation.STANDARD_ERROR_COLUMN))
                    .isEqualTo(expected.probabilities().standardError(index));
        }
    }

    @Test
    void aLargerGraphGetsAFirstEstimateOnTheWay() throws Exception {
        List<SpreadResult> meanwhile = new ArrayList<>();
        Snapshot snapshot = Snapshot.take(Networks.tangle(300));
        Settings seed = Settings.DEFAULTS.with(SpreadAnalysis.SEEDS, List.of(snapshot.nodeId(0)));
        SpreadResult last = new SpreadAnalysis(meanwhile::add)
                .run(snapshot.network(), seed, RunOptions.defaults(), new Runner())
                .result;
        assertThat(meanwhile)
                .singleElement()
                .satisfies(
                        first -> assertThat(first.spread.provenance().samples()).isLessThan(2000));
        assertThat(last.spread.provenance().samples()).isEqualTo(RunOptions.DEFAULT_SAMPLES);
    }

    @Test
    void togglingAddsThenRemovesAndTheLastRemovalRestores() {
        CascadeSession session = run(path, "a");
        session.toggleSeeds(nodes(path, "a", "d"));
        awaitColours(path, SEED_COLOUR, colour(0.75), colour(0.75), SEED_COLOUR);
        session.toggleSeeds(nodes(path, "a", "d"));
        awaitColours(path, GREEN, GREEN, GREEN, GREEN);
        assertThat(session.frame()).isEmpty();
    }

    @Test
    void playsProbabilitiesStepByStep() {
        CascadeSession session = run(path, "a");
        session.showStep(0);
        awaitColours(path, SEED_COLOUR, colour(0), colour(0), colour(0));
        session.showStep(2);
        Frame frame = session.frame().orElseThrow();
        assertThat(frame.lastStep()).isEqualTo(3);
        assertThat(frame.sizeAt(2)).isCloseTo(1.75, within(0.03));
        assertThat(frame.colours().apply(2)).isNotEqualTo(colour(0));
        assertThat(frame.colours().apply(3)).isEqualTo(colour(0));
    }

    @Test
    void oneCascadeNamesTheLayersThatFired() {
        // Each node listens to one other in each of its layers, so every cascade is this one.
        GraphModel model = Networks.of("a b work", "a b lunch", "b c golf");
        node(model, "d");
        CascadeSession session = run(model, "a");
        session.showAnotherCascade();
        awaitColours(model, SEED_COLOUR, colour(1), Frame.JUST_ACTIVATED, colour(0));
        SingleCascade cascade = session.frame().flatMap(Frame::single).orElseThrow();
        assertThat(cascade.layersThatFired(cascade.node(1))).containsExactlyInAnyOrder("work", "lunch");
        assertThat(cascade.layersThatFired(cascade.node(2))).containsExactly("golf");
        session.showStep(1);
        awaitColours(model, SEED_COLOUR, Frame.JUST_ACTIVATED, colour(0), colour(0));
        session.showAnotherCascade();
        await(() -> session.frame().flatMap(Frame::single).orElseThrow().number() == 2);
    }

    @Test
    void onlyAChangeThatCouldMatterOutdatesAResult() throws MappingException {
        CascadeSession session = run(path, "a");
        Snapshot then = session.frame().orElseThrow().outcome().snapshot();
        node(path, "b").setLabel("Bea");
        assertThat(new Scene(session, Snapshot.take(path)).outdates(then)).isFalse();
        Networks.tie(path, "a", "d", "lunch");
        assertThat(new Scene(session, Snapshot.take(path)).outdates(then)).isTrue();
        then = run(path, "a").frame().orElseThrow().outcome().snapshot();
        Mappings.set(path, Mappings.get(path).withDefaultProtocol(Protocol.AND));
        assertThat(new Scene(session, Snapshot.take(path)).outdates(then)).isTrue();
    }

    @Test
    void hiddenSeedsAreLeftOutAndDeletedOnesForgotten() {
        Networks.filter(path, "a", "b");
        assertThat(run(path, "d").run().problem().orElseThrow()).contains("None of the seeds is in the visible graph");
        CascadeSession session = run(path, "a", "d");
        awaitColours(path, SEED_COLOUR, colour(1), GREEN, GREEN);
        path.getGraph().removeNode(node(path, "d"));
        assertThat(session.seeds()).isEqualTo(nodes(path, "a"));
    }

    @Test
    void aUsersOwnColumnOfTheSameNameIsKept() {
        path.getNodeTable().addColumn(Activation.COLUMN, String.class);
        node(path, "b").setAttribute(Activation.COLUMN, "high");
        assertThat(run(path, "a").run().problem().orElseThrow()).contains("holds other data");
        assertThat(node(path, "b").getAttribute(Activation.COLUMN)).isEqualTo("high");
    }

    @Test
    void aProjectSavedWhileColouredKeepsItsSeedsAndCanBeRestored(@TempDir Path folder) throws IOException {
        run(path, "d", "a");
        awaitColours(path, SEED_COLOUR, colour(0.75));
        GraphModel reopened = reopened(folder);
        assertThat(reopened.getGraph().getAttribute("org.multiplexcascade.seeds.v1"))
                .isEqualTo(new String[] {"d", "a"});
        CascadeSession session = session(reopened);
        assertThat(session.seeds()).isEqualTo(nodes(reopened, "d", "a"));
        assertThat(session.canRestoreColours()).isTrue();
        awaitColours(reopened, SEED_COLOUR, colour(0.75));
        session.restoreColours();
        awaitColours(reopened, GREEN, GREEN, GREEN, GREEN);
    }
}
