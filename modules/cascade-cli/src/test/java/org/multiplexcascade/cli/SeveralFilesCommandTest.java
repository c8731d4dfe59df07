package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesCommandTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Cy listens to nobody, Bo to Cy, and Ada to Bo in one layer and to Cy in the other. */
    @Test
    void givesTheSameCentralitiesForSeveralFilesAsForOne() throws IOException {
        Map<String, Double> expected = Map.of("Ada", 1.0, "Bo", 2.0, "Cy", 3.0);
        Path advice = write("advice.tsv", "Ada\tBo\nBo\tCy\n");
        Path lunch = write("lunch.tsv", "Ada\tCy\n");
        Path both = write("n.dl", "dl n=3 nm=2 format=edgelist1\nlabels:\nAda,Bo,Cy\ndata:\n1 2 1\n2 3 1\n!\n1 3 1\n");

        assertThat(Cli.ok("centrality", advice, "--method", "exact", lunch).numbers("cascade_centrality"))
                .isEqualTo(expected);
        assertThat(Cli.ok("centrality", both).numbers("cascade_centrality"))
                .isEqualTo(Map.of("1", 1.0, "2", 2.0, "3", 3.0));
        assertThat(Cli.ok("layers", advice, lunch).numbers("edges")).isEqualTo(Map.of("advice", 2.0, "lunch", 1.0));
    }

    @Test
    void repeatsARunWithAllItsFilesAndOverwritesNone() throws IOException {
        Path advice = write("advice/ties.csv", "from,to\na,b\n");
        Path lunch = write("long lunch/ties.csv", "from,to\nb,a\n");
        Path report = folder.resolve("report.html");
        for (String output : List.of("result.csv", "graph.gexf")) {
            Cli.ok("centrality", advice, lunch, "--report", report, "-o", folder.resolve(output));
            assertThat(Files.readString(report))
                    .contains("<code>cascade centrality advice/ties.csv 'long lunch/ties.csv' ");
        }
        assertThat(Cli.run("centrality", advice, lunch, "-o", lunch).exitCode()).isEqualTo(2);
        assertThat(lunch).hasContent("from,to\nb,a\n");
    }
}
