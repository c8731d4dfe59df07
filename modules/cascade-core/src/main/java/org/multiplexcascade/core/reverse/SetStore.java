package org.multiplexcascade.core.reverse;

/** Reverse reachable sets in one array, in any order. Each is a negative <em>head</em>, followed by its candidates. */
final class SetStore extends Entries {
    static final int HEAD = -1;

    /** The sets that are left out because a settled seed reaches their root. */
    int reached;

    /** The most nodes on a walk that was not left out. */
    int longest;

    /** The nodes and channels that the walks visited. */
    long work;

    SetStore(int capacity) {
        super(capacity);
    }

    /** Empties the other store into this one, and tells whether all that was ever taken fits so many entries. */
    synchronized boolean takeFrom(SetStore other, int mostEntries) {
        boolean fits = length + other.length <= mostEntries;
        if (fits) {
            System.arraycopy(other.array, 0, makeRoom(other.length), length, other.length);
            length += other.length;
            reached += other.reached;
            longest = Math.max(longest, other.longest);
            work += other.work;
        }
        other.length = 0;
        other.reached = 0;
        other.longest = 0;
        other.work = 0;
        return fits;
    }
}
