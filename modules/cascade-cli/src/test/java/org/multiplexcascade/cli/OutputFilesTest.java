package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.multiplexcascade.cli.Cli.FLORENTINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.graph.api.Graph;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.output.OutputFile;

class OutputFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "gephi"})
    void aWrittenGraphReopensWithItsLayersAndResults(String extension) {
        Path file = folder.resolve("with space." + extension);
        Cli first = Cli.ok("centrality", FLORENTINE, "--protocol", "and", "-o", file);
        assertThat(Cli.ok("layers", file).out()).isEqualTo("layer,nodes,edges\nbusiness,11,15\nmarriage,15,20\n");
        Graph graph = Workspaces.currentGraph().orElseThrow().getGraph();
        first.numbers("cascade_centrality")
                .forEach((id, value) -> assertThat((Double) graph.getNode(id).getAttribute("cascade_centrality"))
                        .isCloseTo(value, within(1e-9)));
        assertThat(folder.toFile().list()).containsExactly(file.getFileName().toString());
    }

    @Test
    void aProjectKeepsItsMappingAndOptionsGoOnTop() {
        Path project = folder.resolve("saved.gephi");
        Cli and = Cli.ok("centrality", FLORENTINE, "--protocol", "and", "-o", project);
        assertThat(Cli.ok("centrality", project).out()).isEqualTo(and.out());
        assertThat(Cli.ok("layers", project, "--layers", "business").err()).contains("in 1 layer", "Protocols: AND");
        assertThat(Cli.ok("layers", project, "--ignore-saved-mapping").err()).contains("Protocols: OR");
    }

    @Test
    void theCommandInAReportOnAProjectOverridesItsMapping() {
        Path project = folder.resolve("saved.gephi");
        Path report = folder.resolve("report.html");
        Cli.ok("layers", FLORENTINE, "--protocol", "and", "--empty-layer", "ignore", "-o", project);
        Cli.ok("centrality", project, "--empty-layer", "block", "--report", report);
        assertThat(report)
                .content()
                .contains(
                        "cascade centrality saved.gephi --ignore-saved-mapping --layer-from kind --protocol AND --method exact<");
    }

    @Test
    void aFormatWithoutTheMappingSaysSo() {
        Path file = folder.resolve("out.gexf");
        assertThat(Cli.ok("layers", FLORENTINE, "--protocol", "and", "-o", file).err())
                .contains("does not keep the choice");
        assertThat(Cli.ok("layers", file, "-o", file).err()).doesNotContain("does not keep the choice");
    }

    @Test
    void aCsvFileHoldsWhatIsPrinted() {
        Path file = folder.resolve("out.CSV");
        Cli run = Cli.ok("spread", FLORENTINE, "--seeds", "Pazzi", "-o", file);
        assertThat(file).hasContent(run.out());
    }

    @Test
    void aFailedRunOrWriteLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
        assertThat(Cli.run("spread", FLORENTINE, "--seeds", "nobody", "-o", file)
                        .exitCode())
                .isEqualTo(2);
        assertThatThrownBy(() -> OutputFile.writeText(file, writer -> {
                    writer.write("half");
                    writer.flush();
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void aNameThatTheSystemForbidsIsRefusedInPlainWords() {
        for (String option : new String[] {"-o", "--report", "--nodes"}) {
            Cli run = Cli.run("layers", FLORENTINE, option, "a\0.csv");
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains("cannot name a file here").doesNotContain("Exception");
        }
    }

    /** Gephi's exporter logs that it cannot write this label, and reports success. */
    @Test
    void anExportThatBreaksOffLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out.gexf"), "earlier");
        Cli.ok("layers", FLORENTINE);
        Workspace workspace = Workspaces.controller().getCurrentWorkspace();
        Workspaces.graphOf(workspace).getGraph().getNode("Pazzi").setLabel("bell\u0007");
        assertThatThrownBy(() -> GraphFiles.write(workspace, file)).hasMessageContaining("did not finish");
        assertThat(file).hasContent("earlier");
    }
}
