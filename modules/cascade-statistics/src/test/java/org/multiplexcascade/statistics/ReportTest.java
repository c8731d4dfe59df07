package org.multiplexcascade.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.TestGraph;
import org.openide.util.Lookup;

class ReportTest {
    private static final String HOSTILE = "<html><IMG SRC=\"file:/x\"></IMG> data:image/png;base64,";

    @Test
    void aReportSurvivesSavingWithItsChartsAndUsersTextStaysText(@TempDir Path folder) throws IOException {
        Workspaces.controller().closeCurrentProject();
        TestGraph graph = new TestGraph("a-b x", "a-c x", "c-d y", "a-d y", "d-e y");
        graph.node("a").setLabel(HOSTILE);
        StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
        controller.execute(new CompareCentralities());
        String before = controller.getModel().getReport(CompareCentralities.class);
        Path project = Files.createFile(folder.resolve("saved.gephi"));
        Workspaces.controller().saveProject(graph.workspace.getProject(), project.toFile());
        Workspaces.controller().closeCurrentProject();
        for (File chart : charts(before)) {
            Files.delete(chart.toPath());
        }

        Workspaces.controller().openProject(project.toFile());
        String after = controller.getModel().getReport(CompareCentralities.class);

        assertThat(before).doesNotContainIgnoringCase("<style", "\n");
        assertThat(charts(after)).hasSize(9);
        for (File chart : charts(after)) {
            assertThat(ImageIO.read(chart).getWidth()).isEqualTo(560);
        }
        assertThat(withoutCharts(after))
                .isEqualToNormalizingWhitespace(withoutCharts(before))
                .contains("&lt;html&gt;&lt;IMG");
    }

    @ParameterizedTest
    @ValueSource(classes = {CascadeCentrality.class, CompareCentralities.class, ProtocolDesign.class})
    void aRunWithoutAResultKeepsTheReportOfTheColumns(Class<? extends MultiplexStatistics> type, @TempDir Path folder)
            throws IOException {
        Workspaces.controller().closeCurrentProject();
        TestGraph graph = new TestGraph("a-b x", "a-c x", "c-d y", "a-d y", "d-e y");
        run(type, true);
        assertThat(run(type, true)).containsOnlyOnce("was cancelled").doesNotContain("last run that finished");
        String finished = run(type, false);
        assertThat(finished).doesNotContain("was cancelled");
        String body = withoutCharts(finished).substring(finished.indexOf("<h1>"));

        assertThat(withoutCharts(run(type, true))).contains("was cancelled").endsWith(body);
        Path project = Files.createFile(folder.resolve("saved.gephi"));
        Workspaces.controller().saveProject(graph.workspace.getProject(), project.toFile());
        Workspaces.controller().closeCurrentProject();
        Workspaces.controller().openProject(project.toFile());
        Workspaces.currentGraph()
                .orElseThrow()
                .getGraph()
                .getEdges()
                .toArray()[0]
                .setWeight(-1);
        String failed = run(type, false);

        assertThat(withoutCharts(failed))
                .contains("weight -1")
                .containsOnlyOnce("last run that finished")
                .doesNotContain("was cancelled")
                .endsWith(body);
        assertThat(charts(failed)).hasSameSizeAs(charts(finished)).allMatch(File::isFile);
        new TestGraph("a-b x", "a-b y");
        assertThat(run(type, true)).as("in another workspace").doesNotContain("last run that finished");
    }

    /** Runs a new instance, as the Statistics window does, and gives the report that Gephi then holds. */
    private static String run(Class<? extends MultiplexStatistics> type, boolean cancelled) {
        StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
        MultiplexStatistics statistics = type.cast(controller.getBuilder(type).getStatistics());
        if (cancelled) {
            statistics.cancel();
        }
        controller.execute(statistics);
        return controller.getModel().getReport(type);
    }

    @Test
    void theStandalonePageNeedsNoOtherFile() {
        CascadeCentrality centrality = new CascadeCentrality();
        centrality.execute(new TestGraph("a-b x", "a-c y").model);
        assertThat(centrality.getStandaloneReport())
                .contains("SRC=\"data:image/png;base64,iVBOR")
                .doesNotContain("file:", "http");
    }

    @Test
    void aSampledReportSaysWhichRanksAreOpen() {
        CascadeCentrality centrality = new CascadeCentrality();
        centrality.setOptions(RunOptions.defaults()
                .withMethod(Method.SAMPLE)
                .withSamples(2000)
                .withRandomSeed(7));
        // Two hubs that mirror each other, at 5 each; the leaves have 2.
        centrality.execute(new TestGraph("a-b", "a-c", "a-d", "a-e", "e-f", "e-g", "e-h").model);
        assertThat(centrality.getReport())
                .contains(
                        "cannot tell it apart from 1 other node",
                        ">1 to 2<",
                        ">3 to 8<",
                        "--method sample --samples 2000 --random-seed 7");
    }

    private static List<File> charts(String report) {
        return Pattern.compile("SRC=\"file:([^\"]+)\"")
                .matcher(report)
                .results()
                .map(match -> new File(match.group(1)))
                .toList();
    }

    private static String withoutCharts(String report) {
        return report.replaceAll("SRC=\"file:[^\"]+\"", "");
    }
}
