package org.multiplexcascade.core.world;

import java.util.Arrays;

/** A sum for each of 64 lanes. The usual amount is 1, and that is counted in bytes, eight lanes to a step. */
final class LaneSums {
    private static final long ONE_IN_EACH_BYTE = 0x0101010101010101L;
    private static final int FULL_BYTE = 0xff;

    /** Byte b of word w counts for lane 8b + w. */
    private final long[] ones = new long[Byte.SIZE];

    private final int[] sums = new int[Long.SIZE];
    private int onesAdded;

    void clear() {
        Arrays.fill(ones, 0);
        Arrays.fill(sums, 0);
        onesAdded = 0;
    }

    /** Adds the amount in each lane whose bit is set. */
    void add(long lanes, int amount) {
        if (amount != 1) {
            for (long left = lanes; left != 0; left &= left - 1) {
                sums[Long.numberOfTrailingZeros(left)] += amount;
            }
            return;
        }
        for (int word = 0; word < Byte.SIZE; word++) {
            ones[word] += (lanes >>> word) & ONE_IN_EACH_BYTE;
        }
        if (++onesAdded == FULL_BYTE) {
            emptyBytes();
        }
    }

    /** Each lane's sum, in an array that later calls change. */
    int[] sums() {
        emptyBytes();
        return sums;
    }

    private void emptyBytes() {
        for (int lane = 0; lane < Long.SIZE; lane++) {
            sums[lane] += (int) (ones[lane & (Byte.SIZE - 1)] >>> (lane & -Byte.SIZE)) & FULL_BYTE;
        }
        Arrays.fill(ones, 0);
        onesAdded = 0;
    }
}
