package org.multiplexcascade.core;

import java.util.Optional;

/**
 * Seeds that spread far together, in the order in which they were chosen. Ranks are counted from 0. The spreads come
 * from other worlds than those that chose the seeds, so the luck that favoured a seed does not flatter it.
 */
public interface BestSeeds {
    /** The number of seeds. */
    int size();

    /** The seed of this rank. Throws if there is no such rank. */
    int node(int rank);

    /** The expected size of the cascade of this seed and all before it. Throws if there is no such rank. */
    double spread(int rank);

    /** The standard error of that spread. Throws if there is no such rank. */
    double standardError(int rank);

    /** The lower end of that spread's 95% interval, as {@link Spread#lower}. Throws if there is no such rank. */
    default double lower(int rank) {
        return Double.NaN; // Unknown, in implementations that do not state it.
    }

    /** The upper end of that spread's 95% interval, as {@link Spread#upper}. Throws if there is no such rank. */
    default double upper(int rank) {
        return Double.NaN;
    }

    /**
     * What this seed adds to those before it. A seed may add little itself, and enable a later one. Throws if there is
     * no such rank.
     */
    double gain(int rank);

    /** How the spreads came about. Its notes say how the seeds were chosen. */
    Provenance provenance();

    /**
     * How close all the seeds together come to the best set. A search states it where any one tie activates a node: under
     * OR, with the paper's thresholds or the independent cascade.
     */
    default Optional<Guarantee> guarantee() {
        return Optional.empty();
    }

    /**
     * As many candidates as there are seeds, from the highest cascade centrality down, as the search first estimated it.
     * That is rougher than {@link Cascades#centrality}. It is empty if there was no search.
     */
    default int[] topAlone() {
        return new int[0];
    }

    /** From {@link Cascades#bestSeedsBeside}, two spreads in the same worlds: the rival's, and that of {@link #topAlone}. */
    default Optional<NodeValues> rivalSpreads() {
        return Optional.empty();
    }
}
