package org.multiplexcascade.core;

import java.util.Locale;

/**
 * How close some seeds are sure to come to the best set of as many candidates, with 95% confidence. It is a lower bound,
 * and the seeds are usually much closer than it says.
 */
public interface Guarantee {
    /** A spread that no set of as many candidates exceeds, with 97.5% confidence. */
    double ceiling();

    /** The least share of the best possible spread that the seeds reach, from 0 to 1. */
    double shareOfBest();

    /**
     * The guarantee for as many other candidates, as {@link Cascades#rankedSeeds} measured them. The confidence allows for
     * keeping the best of the search's seeds and two such rivals.
     */
    Guarantee forRival(BestSeeds rival);

    /** The guarantee for as many candidates whose spread is known exactly. */
    Guarantee forExactSpread(double spread);

    /** The guarantee as a sentence, rounded down. */
    default String inWords() {
        return String.format(
                Locale.ROOT,
                "With 95%% confidence, these seeds spread at least %.1f%% as far as the best possible choice.",
                Math.floor(1000 * shareOfBest()) / 10);
    }
}
