package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A path of six nodes, a to f, with a hub that is tied to a, b and c. */
class OutcomeTest {
    private Path ties;
    private Path people;

    @TempDir
    private Path folder;

    @BeforeEach
    void write() throws IOException {
        ties = Files.writeString(
                folder.resolve("ties.csv"), "source,target\na,b\nb,c\nc,d\nd,e\ne,f\nhub,a\nhub,b\nhub,c\n");
        people = Files.writeString(folder.resolve("people.csv"), """
                id,ties,won,marked,role,same
                a,2,no,,clerk,1
                b,3,yes,x,boss,1
                c,3,no,,clerk,1
                d,2,no,,clerk,1
                e,2,,,clerk,1
                f,1,no,,clerk,1
                hub,3,yes,x,boss,1
                """);
    }

    private Cli compare(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("compare", ties, "--nodes", people, "--edge-type", "undirected"), Stream.of(more))
                .toArray());
    }

    private CSVRecord degree(String outcome) {
        return compare("--outcome", outcome).rows().stream()
                .filter(row -> row.get("metric").equals("degree"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void metricsStandInTheOutcomesOrderWithOursAmongThem() {
        List<CSVRecord> rows = compare("--outcome", "ties", "--columns", "ties").rows();
        assertThat(rows)
                .extracting(row -> row.get("metric"))
                .startsWith("degree", "weighted_degree")
                .contains("cascade_centrality")
                .endsWith("participation")
                .doesNotContain("ties");
        assertThat(rows)
                .extracting(row -> row.get("outcome_rank"))
                .startsWith("1", "1", "3")
                .endsWith("");
        assertThat(rows.get(0).get("outcome_spearman")).isEqualTo("1");
        assertThat(rows.get(0).get("outcome_auc")).isEmpty();
        assertThat(rows.get(0).get("spearman"))
                .isEqualTo(compare().rows().get(0).get("spearman"));
    }

    /** Two nodes of degree 3 say yes. Each beats every other node but c, with which it ties. */
    @Test
    void aBlankIsUnknownBesideNoesAndANoBesideYesesAlone() {
        assertThat(Double.valueOf(degree("won").get("outcome_auc"))).isCloseTo(3.5 / 4, within(1e-12));
        assertThat(Double.valueOf(degree("marked").get("outcome_auc"))).isCloseTo(4.5 / 5, within(1e-12));
        assertThat(degree("role=boss").get("outcome_auc"))
                .isEqualTo(degree("marked").get("outcome_auc"));
    }

    @Test
    void theReportAndTheTerminalShowTheRanking() throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(compare("--outcome", "won", "--report", report).err()).contains("Outcome: No metric agrees");
        assertThat(Files.readString(report))
                .contains("Which metric agrees with &quot;won&quot;", "AUC", "no outcome: 1 node", "--outcome won");
        assertThat(Cli.onTerminal("compare", ties, "--nodes", people, "--outcome", "won")
                        .out())
                .contains("outcome_spearman")
                .doesNotContain("kendall");
    }

    @Test
    void anOutcomeThatRanksNothingIsRefused() {
        Map.of(
                        "role",
                        "as in role=clerk",
                        "same",
                        "must not all be the same",
                        "absent",
                        "no node column \"absent\"",
                        "role=cook",
                        "No node has \"cook\"")
                .forEach((outcome, reason) -> {
                    Cli run = compare("--outcome", outcome);
                    assertThat(run.exitCode()).isEqualTo(2);
                    assertThat(run.err()).contains(reason);
                });
    }
}
