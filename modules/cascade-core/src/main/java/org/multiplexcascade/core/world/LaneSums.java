package org.multiplexcascade.core.world;

import java.util.Arrays;

/** A sum for each of 64 lanes. An amount is filed under the pattern of every four lanes, so adding takes 16 steps. */
final class LaneSums {
    private static final int LANES_PER_GROUP = 4;
    private static final int PATTERNS = 1 << LANES_PER_GROUP;
    private static final int GROUPS = Long.SIZE / LANES_PER_GROUP;

    private final int[] byPattern = new int[GROUPS * PATTERNS];
    private final int[] sums = new int[Long.SIZE];

    /** Adds the amount in each lane whose bit is set. */
    void add(long lanes, int amount) {
        for (int group = 0; group < GROUPS; group++) {
            byPattern[group * PATTERNS + ((int) (lanes >>> (group * LANES_PER_GROUP)) & (PATTERNS - 1))] += amount;
        }
    }

    /** Returns each lane's sum, in an array that the next call overwrites, and starts again from 0. */
    int[] take() {
        for (int lane = Long.SIZE - 1; lane >= 0; lane--) {
            // The upper half of the patterns that are left has this lane's bit, and is folded onto the lower half.
            int first = lane / LANES_PER_GROUP * PATTERNS;
            int half = 1 << (lane % LANES_PER_GROUP);
            int sum = 0;
            for (int pattern = first; pattern < first + half; pattern++) {
                sum += byPattern[pattern + half];
                byPattern[pattern] += byPattern[pattern + half];
            }
            sums[lane] = sum;
        }
        Arrays.fill(byPattern, 0);
        return sums;
    }
}
