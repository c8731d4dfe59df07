package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.compare.CompareAnalysis;
import org.multiplexcascade.analysis.seeds.BestSeedsAnalysis;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.Advice;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;

/** The warning that a ranking is empty, and its remedies. */
class DiagnosisTest {
    private static final String SATURATED = "Warning: The top nodes cannot be told apart.";
    private static final String SILENT = "Warning: Almost no node sets off a cascade.";
    private static final int NODES = 60;

    @TempDir
    Path folder;

    private interface Joined {
        boolean test(int one, int other, int layer);
    }

    private Path network(int layers, Joined joined) throws IOException {
        StringBuilder csv = new StringBuilder("Source,Target,Type,layer\n");
        for (int cell = 0; cell < layers * NODES * NODES; cell++) {
            int one = cell % NODES;
            int other = cell / NODES % NODES;
            int layer = cell / NODES / NODES;
            if (one < other && joined.test(one, other, layer)) {
                csv.append("n%s,n%s,Undirected,layer%s\n".formatted(one, other, layer));
            }
        }
        return Files.writeString(folder.resolve("ties.csv"), csv);
    }

    /** Five layers in which the first nodes have the most ties. */
    private Path office() throws IOException {
        Random random = new Random(1);
        return network(5, (one, other, layer) -> random.nextDouble() < 0.06 + 0.5 / (2 + one));
    }

    private static Cli run(String words, Object... more) {
        return Cli.ok(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    }

    private static long nearTop(Cli run) {
        Collection<Double> values = run.numbers("cascade_centrality").values();
        return values.stream()
                .filter(value -> value >= 0.95 * Collections.max(values))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"centrality", "spread --seeds n1", "compare", "best-seeds -k 1"})
    void everyResultSaysItFirst(String command) throws IOException {
        Path report = folder.resolve("report.html");

        Cli run = run(command, office(), "--samples=100", "--report", report);

        assertThat(run.err().lines().findFirst().orElseThrow())
                .startsWith(SATURATED)
                .endsWith("use --strength tipping, or --steps 2.");
        assertThat(Files.readString(report)).containsPattern("</h1><p [^>]*>The top nodes cannot be told apart");
    }

    @ParameterizedTest
    @CsvSource({"--strength tipping", "--steps 2"})
    void theRemediesForSaturationTellTheNodesApart(String remedy) throws IOException {
        Cli cured = run("centrality " + remedy, office());

        assertThat(nearTop(run("centrality", office()))).isGreaterThan(20);
        assertThat(nearTop(cured)).isLessThanOrEqualTo(5);
        assertThat(cured.err()).doesNotContain(SATURATED, SILENT);
    }

    @ParameterizedTest
    @CsvSource({
        "--protocol and, --protocol",
        "--strength 0.01, --strength tipping.",
        "--strength 0, --strength tipping."
    })
    void silenceGetsTheRemedyForItsCause(String cause, String remedy) throws IOException {
        assertThat(run("centrality " + cause, office())
                        .err()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .startsWith(SILENT)
                .contains(remedy)
                .doesNotContain("--empty-layer", "--steps");
    }

    @Test
    void layersThatShareFewNodesAreBestIgnoredWhereMissing() throws IOException {
        Path stars = network(3, (one, other, layer) -> one == layer && other % 3 == layer);

        assertThat(run("centrality --protocol and", stars).err())
                .startsWith(SILENT)
                .contains("use --empty-layer ignore, or --protocol OR.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clique", "ring", "regular"})
    void nodesThatAreAlikeGetNoRemedy(String shape) throws IOException {
        Path alike = network(4, (one, other, layer) -> {
            int distance = Math.min(other - one, NODES - other + one);
            return shape.equals("clique") || distance == 1 || (shape.equals("regular") && distance == 7 + 5 * layer);
        });

        for (String options : new String[] {"--protocol or", "--protocol and", "--strength tipping", "--steps 2"}) {
            assertThat(run("centrality --samples 100 " + options, alike).err())
                    .doesNotContain("To tell the nodes apart");
        }
    }

    @Test
    void aLimitTooLongToMatterIsNoCure() throws IOException {
        assertThat(run("spread --seeds n1 --steps 30", office()).err()).startsWith(SATURATED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.gexf", "florentine.gexf"})
    void theExamplesNeedNone(String example) {
        assertThat(run("centrality --method sample --samples 100", Cli.example(example))
                        .err())
                .doesNotContain(SATURATED, SILENT);
    }

    @Test
    void aProgramGetsMappingsThatCure() throws IOException, MappingException {
        run("layers", office(), "-o", folder.resolve("office.gephi"));
        GraphModel model = Workspaces.currentGraph().orElseThrow();

        Advice advice = Snapshot.take(model).diagnose(Monitor.NONE).orElseThrow();

        assertThat(advice.notice().inGephi())
                .contains("use the tipping strength (0.2")
                .doesNotContain("--");
        assertThat(advice.remedies()).hasSize(2).containsKey("Limit cascades to 2 steps");
        for (Mapping remedy : advice.remedies().values()) {
            assertThat(Snapshot.take(model, remedy).diagnose(Monitor.NONE)).isEmpty();
        }
    }

    @Test
    void badInputIsRefusedByTheDiagnosisThatComesAheadOfARun() throws Exception {
        run("layers", office(), "-o", folder.resolve("office.gexf"));
        MappedNetwork network =
                Snapshot.take(Workspaces.currentGraph().orElseThrow()).network();
        Settings mistaken = Settings.DEFAULTS
                .with(SpreadAnalysis.SEEDS, List.of("nobody"))
                .with(BestSeedsAnalysis.COUNT, NODES + 1)
                .with(CompareAnalysis.OUTCOME, Optional.of("sales"));
        Map<Analysis<?>, String> causes = Map.of(
                new SpreadAnalysis(null), "nobody",
                new BestSeedsAnalysis(), "from 1 to 60",
                new CompareAnalysis((findings, request) -> List.of()), "sales");

        causes.forEach((analysis, cause) -> assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> analysis.diagnose(network, mistaken, RunOptions.defaults(), new Runner()))
                .withMessageContaining(cause));
    }
}
