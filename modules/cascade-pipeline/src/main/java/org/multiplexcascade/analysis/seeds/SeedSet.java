package org.multiplexcascade.analysis.seeds;

import org.multiplexcascade.analysis.ObviousChoices;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.mapping.Unit;

/** Some seeds, and how far they spread together. */
public final class SeedSet {
    public final int[] seeds;
    public final double spread;
    public final double standardError;
    public final Provenance provenance;
    private final double lower;
    private final double upper;

    SeedSet(int[] seeds, double spread, double standardError, double lower, double upper, Provenance provenance) {
        this.seeds = seeds;
        this.spread = spread;
        this.standardError = standardError;
        this.lower = lower;
        this.upper = upper;
        this.provenance = provenance;
    }

    static SeedSet of(int[] seeds, NodeValues spreads, int place) {
        return new SeedSet(
                seeds,
                spreads.value(place),
                spreads.standardError(place),
                spreads.lower(place),
                spreads.upper(place),
                spreads.provenance());
    }

    static SeedSet evaluate(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        Spread spread = Cascades.spread(multiplex, seeds, options, monitor);
        return new SeedSet(
                seeds,
                spread.expectedSize(),
                spread.standardError(),
                spread.lower(),
                spread.upper(),
                spread.provenance());
    }

    public int lastSeed() {
        return seeds[seeds.length - 1];
    }

    /** The spread, with its 95% interval if it was sampled. */
    public String describeSpread(Unit unit) {
        return unit.estimate(spread, standardError, lower, upper);
    }

    boolean isSampled() {
        return provenance.accuracy() == Accuracy.SAMPLED;
    }

    boolean hasSameSeedsAs(SeedSet other) {
        return ObviousChoices.areSameNodes(seeds, other.seeds);
    }

    boolean beats(SeedSet other) {
        return !hasSameSeedsAs(other) && ObviousChoices.exceeds(spread, other.spread);
    }
}
