package org.multiplexcascade.analysis.compare;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.findings.ResultTable;

/** A comparison as rows. With an outcome they stand in its order, and cascade centrality has one too. */
final class ComparisonTable {
    private static final List<String> HEADER = List.of(
            "metric", "spearman", "kendall", "top_k_overlap", "k", "nodes", "most_overrated", "most_underrated");
    private static final List<String> OF_OUTCOME =
            List.of("outcome_rank", "outcome_spearman", "outcome_lower", "outcome_upper", "outcome_auc");

    private ComparisonTable() {}

    static ResultTable of(MetricComparison comparison) {
        List<MetricComparison.Row> rows = comparison.rows();
        return comparison
                .outcome
                .map(ranking -> byOutcome(comparison, ranking))
                .orElseGet(() -> new ResultTable(
                        HEADER,
                        HEADER.subList(0, HEADER.indexOf("k")),
                        rows.size(),
                        row -> cells(comparison, rows.get(row))));
    }

    private static ResultTable byOutcome(MetricComparison comparison, OutcomeRanking ranking) {
        return new ResultTable(
                joined(HEADER, OF_OUTCOME),
                joined(List.of("metric", "spearman"), OF_OUTCOME.subList(0, OF_OUTCOME.indexOf("outcome_auc"))),
                ranking.standings.size(),
                row -> {
                    OutcomeRanking.Standing standing = ranking.standings.get(row);
                    OptionalInt rank = ranking.rank(standing);
                    return joined(
                            cells(comparison, comparison.beside(standing.metric)),
                            List.of(
                                    rank.isPresent() ? rank.getAsInt() : "",
                                    standing.spearman,
                                    standing.lower,
                                    standing.upper,
                                    standing.auc));
                });
    }

    private static List<Object> cells(MetricComparison comparison, MetricComparison.Row row) {
        RankAgreement agreement = row.agreement;
        return List.of(
                row.metric.id(),
                agreement.spearman(),
                agreement.kendall(),
                agreement.topOverlap(),
                agreement.topK(),
                agreement.nodes(),
                comparison.network.labels(agreement.overrated()).stream()
                        .findFirst()
                        .orElse(""),
                comparison.network.labels(agreement.underrated()).stream()
                        .findFirst()
                        .orElse(""));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toList());
    }
}
