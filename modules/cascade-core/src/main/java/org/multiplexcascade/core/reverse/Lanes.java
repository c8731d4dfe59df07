package org.multiplexcascade.core.reverse;

/** Walks advance together, each in a lane. An <em>entry</em> packs a lane with a node, channel or tie. */
final class Lanes {
    static final int COUNT = Integer.SIZE;

    private static final int BITS = 5;

    /** An entry has no room for a higher item. */
    static final int MOST_ITEMS = -1 >>> BITS;

    private Lanes() {}

    static int entry(int item, int lane) {
        return (item << BITS) | lane;
    }

    static int item(int entry) {
        return entry >>> BITS;
    }

    static int lane(int entry) {
        return entry & (COUNT - 1);
    }
}
