package org.multiplexcascade.statistics;

import org.multiplexcascade.analysis.compare.OutcomeRanking;

/** How far one metric, cascade centrality among them, agrees with an outcome. */
public final class OutcomeAgreement {
    private final OutcomeRanking.Standing standing;

    OutcomeAgreement(OutcomeRanking.Standing standing) {
        this.standing = standing;
    }

    /** A name such as degree or cascade_centrality, or else the column's own. */
    public String metric() {
        return standing.metric.id();
    }

    /** Spearman's rank correlation with the outcome, or NaN if the metric is the same for all nodes that have one. */
    public double spearman() {
        return standing.spearman;
    }

    /** The lower end of its 95% interval, which takes the nodes as independent. */
    public double lower() {
        return standing.lower;
    }

    /** The upper end. */
    public double upper() {
        return standing.upper;
    }

    /** The chance that a node with a yes scores above one with a no; NaN unless the outcome is yes and no. */
    public double auc() {
        return standing.auc;
    }
}
