package org.multiplexcascade.core.blocking;

import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.world.CascadeLinks;
import org.multiplexcascade.core.world.WorldInvariants;

/** What blocking each node alone would save of a cascade, in one world after another, on one thread. */
interface WorldSavings {
    /** The way that suits the network. It reads whatever world the links hold. */
    static WorldSavings of(WorldInvariants invariants, CascadeLinks links, Cancellation cancellation) {
        return invariants.followsAnyLink()
                ? new DominatorSavings(links)
                : new UndoneSavings(invariants.network(), links, cancellation);
    }

    /** The units saved, by rank, for the active nodes that are no seeds. The array is overwritten by the next call. */
    int[] measure();

    /** A measure of the work so far, in links, beyond that of finding the cascades. */
    long extraWork();
}
