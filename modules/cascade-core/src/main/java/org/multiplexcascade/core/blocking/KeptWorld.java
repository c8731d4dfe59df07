package org.multiplexcascade.core.blocking;

/**
 * As much of one world's cascade as blocking nodes of a shortlist can change, where any one link activates a node. Its
 * <em>parts</em> are groups of nodes that stand or fall together. Part 0 is all that the seeds reach in any case.
 */
final class KeptWorld {
    /** For each part, the node through which all of it is reached. */
    final int[] heads;

    final int[] units;

    /** Where each part's listeners start, and where the last one's end. */
    final int[] firstListeners;

    final int[] listeners;

    KeptWorld(int[] heads, int[] units, int[] firstListeners, int[] listeners) {
        this.heads = heads;
        this.units = units;
        this.firstListeners = firstListeners;
        this.listeners = listeners;
    }

    /** Its parts and links, which its time and memory follow. */
    int items() {
        return heads.length + listeners.length;
    }
}
