package org.multiplexcascade.core.seeds;

import java.util.List;
import java.util.OptionalDouble;

/** What a search found, before it is measured. */
public final class ChosenSeeds {
    public final int[] seeds;

    /** See {@link BestSeeds#topAlone}. */
    final int[] topAlone;

    /** See {@link Guarantee#ceiling}. */
    final OptionalDouble ceiling;

    final List<String> notes;

    ChosenSeeds(int[] seeds, int[] topAlone, OptionalDouble ceiling, List<String> notes) {
        this.seeds = seeds;
        this.topAlone = topAlone;
        this.ceiling = ceiling;
        this.notes = notes;
    }

    /** Seeds that no search chose. */
    public static ChosenSeeds given(int[] seeds) {
        return new ChosenSeeds(seeds, new int[0], OptionalDouble.empty(), List.of());
    }
}
