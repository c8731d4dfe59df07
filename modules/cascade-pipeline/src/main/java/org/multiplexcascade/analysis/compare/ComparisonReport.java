package org.multiplexcascade.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.analysis.centrality.CentralityAnalysis;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.report.Charts;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** The report of a comparison: does cascade centrality say anything new, and about whom? */
final class ComparisonReport {

    private static final double NEARLY_THE_SAME = 0.95;
    private static final double BROADLY_THE_SAME = 0.7;

    private final MetricComparison findings;
    private final Page page = new Page(CompareAnalysis.TITLE);

    private ComparisonReport(MetricComparison findings) {
        this.findings = findings;
    }

    static Page of(MetricComparison findings, String command) {
        ComparisonReport report = new ComparisonReport(findings);
        Page page = report.page
                .finding(report.verdict())
                .paragraph(CentralityAnalysis.meaning(findings.network.unit()) + " " + findings.centrality.method());
        RunSections.warnings(page, findings.network);
        findings.caveats.forEach(caveat -> page.warning(caveat.inGephi()));
        findings.outcome.ifPresent(ranking -> OutcomeReport.addTo(page, ranking));
        report.agreement();
        report.topNodes();
        if (!findings.scenarios.isEmpty()) {
            report.scenarios();
        }
        findings.sweep.ifPresent(sweep -> new SweepReport(sweep).addTo(page));
        page.heading("Metric by metric")
                .paragraph(
                        "All are of the same visible graph and layers. Gephi's own classes computed those that Gephi has. "
                                + findings.direction);
        findings.metrics.forEach(report::metric);
        page.heading("Columns")
                .bullets(
                        findings.columnNotes.isEmpty()
                                ? List.of("The node table was left as it was.")
                                : findings.columnNotes);
        RunSections.network(page, findings.network);
        return RunSections.repeat(page, findings.centrality.method(), command);
    }

    private String verdict() {
        Optional<MetricComparison.Row> closest = findings.rivals.stream()
                .filter(row -> !Double.isNaN(row.agreement.spearman()))
                .max(Comparator.comparingDouble(row -> row.agreement.spearman()));
        if (closest.isEmpty()) {
            return "There are no rankings to compare: cascade centrality, or else every metric, is the same for all nodes.";
        }
        double spearman = closest.get().agreement.spearman();
        String name = closest.get().metric.title() + " (Spearman " + correlation(spearman) + ")";
        if (spearman >= NEARLY_THE_SAME) {
            return name
                    + " ranks these nodes almost as cascade centrality does, so here cascade centrality adds little to the order. It does say how large the cascades are.";
        }
        return spearman >= BROADLY_THE_SAME
                ? name
                        + " comes closest to cascade centrality. It agrees broadly, but places some nodes quite differently."
                : "Cascade centrality says something that the other metrics do not. The closest is " + name + ".";
    }

    private void agreement() {
        List<List<String>> rows = findings.metrics.stream()
                .map(row -> List.of(
                        row.metric.title(),
                        correlation(row.agreement.spearman()),
                        correlation(row.agreement.kendall()),
                        overlap(row.agreement)))
                .collect(Collectors.toList());
        page.heading("How far each metric agrees")
                .table("lrrr", List.of("Metric", "Spearman", "Kendall's tau-b", "Same top " + findings.topK), rows)
                .paragraph(
                        "Both correlations compare rankings: 1 is the same order, 0 no relation, and -1 the reverse. They are undefined where one side is the same for all nodes. Nodes that tie for the last top places share them.");
    }

    private void topNodes() {
        double[] values = findings.centrality.values();
        List<List<String>> rows = new ArrayList<>();
        for (int node : Arrays.copyOf(Ranks.descending(values), Math.min(findings.topK, CompareAnalysis.DEFAULT_TOP))) {
            List<String> missedBy = findings.rivals.stream()
                    .filter(row -> row.agreement.other().first(node) > findings.topK)
                    .map(row -> row.metric.title() + " (" + places(row.agreement.other(), node) + ")")
                    .collect(Collectors.toList());
            rows.add(List.of(
                    label(node),
                    findings.network.unit().number(values[node]),
                    missedBy.isEmpty() ? "none" : String.join(", ", missedBy)));
        }
        page.heading("Which metrics miss the top nodes")
                .table(
                        "lrl",
                        List.of(
                                "Node",
                                findings.network.unit().titled("Cascade centrality"),
                                "Outside the top " + findings.topK + " of (with its rank there)"),
                        rows);
    }

    private void scenarios() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("As mapped", mean(findings.centrality), "", "", leader(findings.centrality), "", ""));
        for (MetricComparison.Row row : findings.scenarios) {
            RankAgreement agreement = row.agreement;
            rows.add(List.of(
                    row.metric.title(),
                    mean(row.metric),
                    correlation(agreement.spearman()),
                    overlap(agreement),
                    leader(row.metric),
                    move(agreement, agreement.overrated()),
                    move(agreement, agreement.underrated())));
        }
        page.heading("What the layers and protocols change")
                .paragraph(
                        "Each row is cascade centrality with one thing changed. The projection joins all layers into one, in which each neighbour counts the same. Without a layer, AND needs one layer fewer. The rows that begin with \"Under\" change how a layer persuades: where their Spearman is near 1, the ranking does not depend on that rule."
                                + (findings.network.layers().stream().anyMatch(layer -> layer.strength < 1)
                                        ? " The projection leaves out the layers' own strengths."
                                        : ""))
                .table(
                        "lrrrlll",
                        List.of(
                                "Scenario",
                                findings.network.unit().titled("Mean"),
                                "Spearman",
                                "Same top " + findings.topK,
                                "Top node",
                                "Rises most",
                                "Falls most"),
                        rows);
    }

    private void metric(MetricComparison.Row row) {
        RankAgreement agreement = row.agreement;
        int blanks = findings.network.nodeCount() - agreement.nodes();
        page.subheading(row.metric.title())
                .paragraph(row.metric.method()
                        + (blanks == 0 ? "" : " Left out, having no value: " + Words.count(blanks, "node") + "."));
        if (Double.isNaN(agreement.spearman())) {
            page.paragraph("One side is the same for all nodes, so there is no ranking to compare.");
            return;
        }
        page.chart(
                () -> Charts.scatter(
                        row.metric.title(),
                        row.metric.values(),
                        findings.network.unit().titled("Cascade centrality"),
                        findings.centrality.values()),
                560,
                250,
                "Cascade centrality against " + row.metric.title() + ", with a dot for each node.");
        List<List<String>> rows = new ArrayList<>();
        Arrays.stream(agreement.overrated())
                .forEach(node -> rows.add(List.of(
                        "Overrates",
                        label(node),
                        places(agreement.other(), node),
                        places(agreement.reference(), node))));
        Arrays.stream(agreement.underrated())
                .forEach(node -> rows.add(List.of(
                        "Underrates",
                        label(node),
                        places(agreement.other(), node),
                        places(agreement.reference(), node))));
        if (rows.isEmpty()) {
            page.paragraph("It overrates and underrates no node.");
        } else {
            page.table("llrr", List.of("", "Node", "Rank by this metric", "Rank by cascade centrality"), rows);
        }
    }

    private String leader(Metric metric) {
        int[] order = Ranks.descending(metric.values());
        long tied = Arrays.stream(metric.values())
                .filter(value -> value == metric.values()[order[0]])
                .count();
        return tied == order.length ? "all tie" : label(order[0]) + (tied == 1 ? "" : " (tied)");
    }

    private String move(RankAgreement agreement, int[] nodes) {
        return nodes.length == 0
                ? "none"
                : label(nodes[0]) + " (rank " + places(agreement.reference(), nodes[0]) + " to "
                        + places(agreement.other(), nodes[0]) + ")";
    }

    private String label(int node) {
        return findings.network.nodeLabel(node);
    }

    private static String places(Places ranking, int node) {
        return Words.number(ranking.first(node))
                + (ranking.last(node) == ranking.first(node) ? "" : "\u2013" + Words.number(ranking.last(node)));
    }

    private String mean(Metric metric) {
        return findings.network.unit().number(StatUtils.mean(metric.values()));
    }

    private static String correlation(double value) {
        return Double.isNaN(value) ? "undefined" : Words.decimals(value, 3);
    }

    private static String overlap(RankAgreement agreement) {
        return Double.isNaN(agreement.topOverlap())
                ? "undefined"
                : Words.decimals(100 * agreement.topOverlap(), 0) + "%";
    }
}
