package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.io.ImportOptions;
import org.multiplexcascade.io.MultiplexFiles;
import org.multiplexcascade.layers.LayerOverlap;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Snapshot;

class OverlapReportTest {
    /** Of four ties only a's to b is in both layers, and of five nodes only a and b are. */
    private static final String TIES = "source,target,layer\na,b,home\nc,b,home\na,b,work\nb,d,work\ne,d,work\n";

    @TempDir
    Path folder;

    private Path file(String ties) throws IOException {
        return Files.writeString(folder.resolve("ties.csv"), ties);
    }

    /** The report's words and cells, without its markup. */
    private String report(String ties, String... options) throws IOException {
        Path report = folder.resolve("report.html");
        Cli.ok(Stream.concat(Stream.of("layers", file(ties), "--report", report), Arrays.stream(options))
                .toArray());
        return Files.readString(report).replaceAll("(<[^>]*>|&nbsp;)+", " ");
    }

    @Test
    void mapsTheOverlapAndSaysWhatItMeansForAnd() throws IOException {
        assertThat(report(TIES))
                .contains("If every node uses AND, 1 of 5 nodes can be activated, and 1 can start a cascade alone.")
                .containsSubsequence("Shared ties", "1 home 25 2 work 25", "Shared nodes", "1 home 40 2 work 40")
                .contains("Nodes in all of them: 2. In just one: 3.", "1 (OR) 4 2 All 2 (AND) 1 1");
        assertThat(report(TIES, "--empty-layer", "ignore")).contains("4 of 5 nodes can be activated, and 2 can start");
        assertThat(report(TIES, "--layers", "home")).contains("There is one layer");
    }

    @Test
    void mapsTheLargestOfManyLayersAndSaysSo() throws IOException {
        String ties = IntStream.range(0, 40)
                .mapToObj(layer -> "a" + layer + ",b,small" + layer + "\n")
                .collect(Collectors.joining("", "source,target,layer\n", "x,y,zenith\ny,z,zenith\n"));

        assertThat(report(ties))
                .contains("nothing can spread: no node listens in all 41 layers")
                .contains("the 15 layers with most edges, of 41", "15 zenith")
                .doesNotContain("16 small");
    }

    @Test
    void javaGivesTheSameShares() throws Exception {
        Snapshot snapshot = Snapshot.take(
                Workspaces.graphOf(MultiplexFiles.open(file(TIES), ImportOptions.defaults())
                        .workspace()),
                Mapping.defaults());
        LayerOverlap overlap = new LayerOverlap(snapshot);

        assertThat(overlap.sharedTies(0, 1)).isEqualTo(1 / 4.0);
        assertThat(overlap.sharedNodes(0, 1)).isEqualTo(2 / 5.0);
        assertThat(overlap.layersOf(snapshot.findNode("b"))).isEqualTo(2);
        assertThat(overlap.standaloneReport()).contains("1 of 5 nodes can be activated");
    }
}
