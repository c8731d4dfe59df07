package org.multiplexcascade.analysis.compare;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** The part of a comparison's report that ranks the metrics by an outcome. */
final class OutcomeReport {
    private OutcomeReport() {}

    static void addTo(Page page, OutcomeRanking ranking) {
        boolean withAuc = ranking.outcome.isYesOrNo();
        List<String> header = List.of("Rank", "Metric", "Spearman", "95% interval", "AUC");
        int width = withAuc ? header.size() : header.size() - 1;
        List<List<String>> rows = ranking.standings.stream()
                .map(standing -> row(ranking, standing).subList(0, width))
                .collect(Collectors.toList());
        long blanks = ranking.outcome.values.length - ranking.outcome.known().count();
        page.heading("Which metric agrees with " + ranking.outcome.title)
                .finding(ranking.verdict())
                .table("rlrrr", header.subList(0, width), rows)
                .paragraph(
                        (withAuc
                                        ? "AUC is the chance that a node with a yes scores above one with a no; 0.5 is guessing. "
                                        : "")
                                + (blanks == 0
                                        ? ""
                                        : "Left out, having no outcome: " + Words.count(blanks, "node") + ". ")
                                + "Neighbours tend to be alike, so the intervals are on the narrow side. Cascade centrality measures whom a node sets off, not whether it adopts; to explain adoption, use Fit to Observed Adoption.");
    }

    private static List<String> row(OutcomeRanking ranking, OutcomeRanking.Standing standing) {
        OptionalInt rank = ranking.rank(standing);
        if (rank.isEmpty()) {
            return List.of("", standing.metric.title(), "undefined", "", "");
        }
        return List.of(
                Integer.toString(rank.getAsInt()),
                standing.metric.title(),
                Words.decimals(standing.spearman, 3),
                Double.isNaN(standing.lower)
                        ? ""
                        : Words.decimals(standing.lower, 2) + " to " + Words.decimals(standing.upper, 2),
                Words.decimals(standing.auc, 3));
    }
}
