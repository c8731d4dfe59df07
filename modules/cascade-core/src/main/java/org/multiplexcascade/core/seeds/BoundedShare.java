package org.multiplexcascade.core.seeds;

import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Guarantee;

/**
 * A floor under some seeds' spread, over a ceiling on the best spread. Each may fail with a chance of 2.5%.
 *
 * <p>The floor does not rest on the normal approximation, as the spread's interval does. If the spread is at most μ, then
 * staking a share λ of one's wealth on each sample's X / μ is no winning game. So by Ville's inequality the wealth passes
 * 1 / δ with a chance of at most δ, wherever the sampling stops (Waudby-Smith and Ramdas 2024). As log(1 + λy) is at least
 * λy − ψy² for y ≥ −1, with ψ = −log(1 − λ) − λ, the samples' mean and variance bound that wealth from below.
 */
final class BoundedShare implements Guarantee {
    /** The stakes that are tried are a half, a quarter and so on. */
    private static final int STAKES = 10;

    /** The search's seeds and two rivals. */
    private static final int SETS = 3;

    private static final double CHANCE_OF_HIGH_FLOOR = 0.025 / SETS / STAKES;

    private final double ceiling;
    private final double floor;

    private BoundedShare(double ceiling, double floor) {
        this.ceiling = ceiling;
        this.floor = floor;
    }

    static Guarantee of(double ceiling, BestSeeds measured) {
        int last = measured.size() - 1;
        return new BoundedShare(
                ceiling,
                floor(
                        measured.spread(last),
                        measured.standardError(last),
                        measured.provenance().samples()));
    }

    /** An error of 0 means that the seeds reach this much for certain. */
    static double floor(double mean, double standardError, int samples) {
        if (standardError == 0 || mean == 0) {
            return mean;
        }
        double relativeVariance = Math.pow(standardError / mean, 2) * samples;
        double neededPerSample = -Math.log(CHANCE_OF_HIGH_FLOOR) / samples;
        double floor = 0;
        for (int halvings = 1; halvings <= STAKES; halvings++) {
            double stake = Math.scalb(1.0, -halvings);
            double psi = -Math.log1p(-stake) - stake;
            // The wealth suffices where a·d² − b·d + c ≤ 0, for d = mean / μ − 1.
            double a = psi * (1 + relativeVariance);
            double b = stake - 2 * psi * relativeVariance;
            double c = neededPerSample + psi * relativeVariance;
            if (b > 0 && b * b >= 4 * a * c) {
                floor = Math.max(floor, mean / (1 + 2 * c / (b + Math.sqrt(b * b - 4 * a * c))));
            }
        }
        return floor;
    }

    @Override
    public double ceiling() {
        return ceiling;
    }

    @Override
    public double shareOfBest() {
        return Math.min(1, floor / ceiling);
    }

    @Override
    public Guarantee forRival(BestSeeds rival) {
        return of(ceiling, rival);
    }

    @Override
    public Guarantee forExactSpread(double spread) {
        return new BoundedShare(ceiling, spread);
    }
}
