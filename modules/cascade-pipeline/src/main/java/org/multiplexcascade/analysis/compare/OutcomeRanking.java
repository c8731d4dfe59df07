package org.multiplexcascade.analysis.compare;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.FastMath;
import org.multiplexcascade.analysis.fit.estimate.Advantage;
import org.multiplexcascade.analysis.fit.estimate.Auc;
import org.multiplexcascade.wording.Words;

/**
 * All metrics, from the one that agrees best with an outcome down. Where the strongest correlation is clearly negative,
 * as with a time of adoption, the most negative is the best.
 *
 * <p>Intervals are Fisher's, with the variance of Bonett and Wright (2000). Two metrics are compared by the test of Meng,
 * Rosenthal and Rubin (1992) with that variance. Both take the nodes as independent.
 */
public final class OutcomeRanking {
    /** One metric beside the outcome. Figures that do not apply are NaN. */
    public static final class Standing {
        public final Metric metric;
        public final double spearman;
        public final double lower;
        public final double upper;
        public final double auc;
        public final int nodes;

        Standing(Metric metric, OutcomeColumn outcome) {
            this.metric = metric;
            RankAgreement agreement = new RankAgreement(outcome.values, metric.values(), 1);
            nodes = agreement.nodes();
            spearman = agreement.spearman();
            lower = Math.tanh(fisher() - Advantage.Z * error());
            upper = Math.tanh(fisher() + Advantage.Z * error());
            auc = outcome.isYesOrNo() && !Double.isNaN(spearman)
                    ? new Auc(having(1, outcome), having(0, outcome), node -> metric.values()[node]).value
                    : Double.NaN;
        }

        private double fisher() {
            return FastMath.atanh(spearman);
        }

        private double error() {
            return Math.sqrt((1 + spearman * spearman / 2) / (nodes - 3));
        }

        private int[] having(double answer, OutcomeColumn outcome) {
            return IntStream.range(0, outcome.values.length)
                    .filter(node -> outcome.values[node] == answer && !Double.isNaN(metric.values()[node]))
                    .toArray();
        }
    }

    private static final double FALSE_CLAIMS = 0.05;

    /** The best first, and those without a correlation last. */
    public final List<Standing> standings;

    final OutcomeColumn outcome;

    private final List<Standing> ranked;
    private final Standing ours;

    /** The best of many looks good by luck, so a claim about it takes this many standard errors. */
    private final double errorsForAClaim;

    /** 1, or -1 if high values of the metrics go with low outcomes. */
    private final int direction;

    /** The first metric is cascade centrality. */
    OutcomeRanking(OutcomeColumn outcome, List<Metric> metrics) {
        this.outcome = outcome;
        List<Standing> all =
                metrics.stream().map(metric -> new Standing(metric, outcome)).collect(Collectors.toList());
        ours = all.get(0);
        errorsForAClaim = new NormalDistribution().inverseCumulativeProbability(1 - FALSE_CLAIMS / 2 / metrics.size());
        direction = all.stream()
                .filter(this::beatsChance)
                .max(Comparator.comparingDouble(standing -> Math.abs(standing.spearman)))
                .map(strongest -> strongest.spearman < 0 ? -1 : 1)
                .orElse(1);
        standings = all.stream()
                .sorted(Comparator.comparingDouble(standing -> -direction * standing.spearman))
                .collect(Collectors.toUnmodifiableList());
        ranked = standings.stream()
                .filter(standing -> !Double.isNaN(standing.spearman))
                .collect(Collectors.toList());
    }

    /** From 1, and the same for metrics that agree equally. Empty without a correlation. */
    public OptionalInt rank(Standing standing) {
        return Double.isNaN(standing.spearman)
                ? OptionalInt.empty()
                : OptionalInt.of(1
                        + (int) ranked.stream()
                                .filter(other -> direction * other.spearman > direction * standing.spearman)
                                .count());
    }

    public String verdict() {
        if (ranked.stream().noneMatch(this::beatsChance)) {
            return "No metric agrees with " + outcome.title + " more than chance could explain.";
        }
        return direction > 0
                ? contest()
                : "High values of the metrics go with low values of " + outcome.title
                        + ", as with a time of adoption or a rank, so the most negative comes first. " + contest();
    }

    private String contest() {
        Standing best = ranked.get(0);
        String leader = named(best) + " agrees best with " + outcome.title + ".";
        if (Double.isNaN(ours.spearman)) {
            return leader + " Cascade centrality is the same for all these nodes.";
        }
        if (!ours.equals(best)) {
            return leader + " " + named(ours) + " has rank " + rank(ours).orElseThrow() + " of " + ranked.size()
                    + (isClearlyAhead(best, ours)
                            ? ", and is clearly behind."
                            : ", and the data cannot tell the two apart.");
        }
        return ranked.size() == 1
                ? leader
                : leader + " Next is " + named(ranked.get(1))
                        + (isClearlyAhead(best, ranked.get(1))
                                ? ", clearly behind."
                                : ", and the data cannot tell the two apart.");
    }

    private boolean beatsChance(Standing standing) {
        return Math.abs(standing.fisher()) > errorsForAClaim * standing.error();
    }

    private boolean isClearlyAhead(Standing one, Standing other) {
        double between = new RankAgreement(whereKnown(one.metric), other.metric.values(), 1).spearman();
        double meanSquare = (one.spearman * one.spearman + other.spearman * other.spearman) / 2;
        double f = Math.min(1, (1 - between) / 2 / (1 - meanSquare));
        double variance = 2
                * (1 - between)
                * (1 - f * meanSquare)
                / (1 - meanSquare)
                * (1 + meanSquare / 2)
                / (Math.min(one.nodes, other.nodes) - 3);
        return direction * (one.fisher() - other.fisher()) > errorsForAClaim * Math.sqrt(variance);
    }

    private double[] whereKnown(Metric metric) {
        return IntStream.range(0, outcome.values.length)
                .mapToDouble(node -> Double.isNaN(outcome.values[node]) ? Double.NaN : metric.values()[node])
                .toArray();
    }

    private static String named(Standing standing) {
        return standing.metric.title() + " (Spearman " + Words.decimals(standing.spearman, 3) + ")";
    }
}
