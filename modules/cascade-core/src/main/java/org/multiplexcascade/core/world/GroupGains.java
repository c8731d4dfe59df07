package org.multiplexcascade.core.world;

import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.Worth;

/** What several nodes together add to the cascade of some seeds, in one world after another, on one thread. */
public interface GroupGains {
    /** The kernel that suits the network. */
    static GroupGains of(WorldInvariants invariants, int[] seeds) {
        if (invariants.network().limitsSteps()) {
            return HastenedCascades.of(invariants, seeds, new Cancellation());
        }
        return invariants.network().hasNeeds()
                ? ClosureGains.ofNeeds(invariants, seeds)
                : ClosureGains.ofPicks(invariants, seeds);
    }

    /** Moves to a world, and lets the seeds' cascade run in it. */
    void enter(long worldKey);

    /** The units of the seeds' own cascade in this world. */
    int sizeOfSeedsCascade();

    /** How many more {@linkplain Worth units} would be active if these were seeds too. */
    int gain(int[] group);

    /** The number of ties or picks that gains have followed so far. */
    long work();
}
