package org.multiplexcascade.analysis.fit.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;

/**
 * The area under the ROC curve: the chance that an adopter scores above a node that did not adopt, with equal scores
 * counting half. Errors are those of DeLong, DeLong and Clarke-Pearson (1988), and take the nodes as independent.
 */
public final class Auc {
    /** Neighbours adopt together, so the errors are on the small side. A lead must clear its error by this much. */
    private static final double MARGIN = 0.01;

    public final double value;

    /** For each adopter the share of the others that it beats, and for each other node the share of the adopters. */
    private final double[] ofAdopters;

    private final double[] ofOthers;
    private final double errorByChance;

    /** Neither list of nodes is empty. */
    public Auc(int[] adopters, int[] others, IntToDoubleFunction score) {
        double[] first = Arrays.stream(adopters).mapToDouble(score).toArray();
        double[] second = Arrays.stream(others).mapToDouble(score).toArray();
        double[] ranks = new NaturalRanking()
                .rank(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                        .toArray());
        ofAdopters = sharesBeaten(first, ranks, 0);
        ofOthers = sharesBeaten(second, ranks, first.length);
        value = StatUtils.mean(ofAdopters);
        errorByChance = Math.sqrt(StatUtils.variance(ranks) / ranks.length / first.length / second.length);
    }

    private static double[] sharesBeaten(double[] scores, double[] ranksAmongAll, int offset) {
        double[] own = new NaturalRanking().rank(scores);
        return IntStream.range(0, own.length)
                .mapToDouble(i -> (ranksAmongAll[offset + i] - own[i]) / (ranksAmongAll.length - own.length))
                .toArray();
    }

    /** Its error is what shuffling the adopters would give, which holds for a handful of them too. */
    public Advantage overChance() {
        return new Advantage(value - 0.5, errorByChance);
    }

    /** Whether it is clearly above that of another score of the same nodes. */
    public boolean beats(Auc other) {
        double error = error(
                MathArrays.ebeSubtract(ofAdopters, other.ofAdopters), MathArrays.ebeSubtract(ofOthers, other.ofOthers));
        return value - other.value > Advantage.Z * error + MARGIN;
    }

    public double error() {
        return error(ofAdopters, ofOthers);
    }

    private static double error(double[] ofAdopters, double[] ofOthers) {
        return Math.sqrt(
                StatUtils.variance(ofAdopters) / ofAdopters.length + StatUtils.variance(ofOthers) / ofOthers.length);
    }
}
