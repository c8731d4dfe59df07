package org.multiplexcascade.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How often the verdict is wrong, on simulated nodes whose true agreement is known. */
class OutcomeRankingTest {
    private static final int NODES = 80;
    private static final int TRIALS = 400;

    private final Random random = new Random(4);

    @Test
    void anOutcomeOfPureNoiseSeldomGetsAWinner() {
        assertThat(verdicts(0, 1)
                        .filter(verdict -> !verdict.startsWith("No metric"))
                        .count())
                .isBetween(1L, TRIALS / 20L);
    }

    @Test
    void amongEquallyGoodMetricsOneIsSeldomClearlyBehind() {
        List<String> verdicts = verdicts(1, 1).toList();
        assertThat(verdicts).allMatch(verdict -> verdict.contains("agrees best"));
        assertThat(verdicts.stream()
                        .filter(verdict -> verdict.contains("clearly behind"))
                        .count())
                .isLessThanOrEqualTo(TRIALS / 20);
    }

    @Test
    void aFarNoisierMetricIsFoundToBeBehind() {
        assertThat(verdicts(1, 10)
                        .filter(verdict -> verdict.contains("is clearly behind"))
                        .count())
                .isGreaterThan(TRIALS * 8L / 10);
    }

    @Test
    void anOutcomeThatRunsTheOtherWayIsCalledThat() {
        assertThat(verdicts(-1, 1)).allMatch(verdict -> verdict.contains("go with low values"));
    }

    @Test
    void whereLowOutcomesCountTheMostNegativeMetricLeadsAndANoisyOneIsBehind() {
        OutcomeRanking ranking = ranking(-3, 30);

        assertThat(ranking.standings).extracting(standing -> standing.spearman).isSorted();
        assertThat(ranking.rank(ranking.standings.get(0))).hasValue(1);
        assertThat(ranking.verdict()).contains("most negative comes first", "has rank 8 of 8, and is clearly behind");
    }

    /** Pearson's correlation of the outcome and a metric is a half, and Spearman's follows from that. */
    @Test
    void intervalsCoverTheTrueCorrelation() {
        double truth = 6 / Math.PI * Math.asin(0.25);
        long covered = Stream.generate(() -> ranking(1, 1))
                .limit(TRIALS)
                .flatMap(ranking -> ranking.standings.stream())
                .filter(standing -> standing.lower <= truth && truth <= standing.upper)
                .count();
        assertThat(covered / (8.0 * TRIALS)).isBetween(0.93, 0.97);
    }

    private Stream<String> verdicts(double effect, double noiseOfOurs) {
        return Stream.generate(() -> ranking(effect, noiseOfOurs).verdict()).limit(TRIALS);
    }

    private OutcomeRanking ranking(double effect, double noiseOfOurs) {
        double[] cause = noisy(new double[NODES], 0, 1);
        return new OutcomeRanking(
                new OutcomeColumn("\"sales\"", noisy(cause, effect, 1)),
                IntStream.range(0, 8)
                        .mapToObj(
                                i -> new Metric("m" + i, "Metric " + i, "", noisy(cause, 1, i == 0 ? noiseOfOurs : 1)))
                        .toList());
    }

    private double[] noisy(double[] cause, double effect, double noise) {
        return Arrays.stream(cause)
                .map(value -> effect * value + noise * random.nextGaussian())
                .toArray();
    }
}
