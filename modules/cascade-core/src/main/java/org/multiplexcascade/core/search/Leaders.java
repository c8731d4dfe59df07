package org.multiplexcascade.core.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/** Finds the few nodes that score most, without sorting them all. */
public final class Leaders {
    private Leaders() {}

    /** So many of these nodes, or all if there are fewer, from the highest score down. Of equals the lowest comes first. */
    public static int[] of(BitSet nodes, int count, IntToDoubleFunction score) {
        PriorityQueue<Integer> lastFirst = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(score::applyAsDouble).thenComparing(Comparator.reverseOrder()));
        double toBeat = Double.NEGATIVE_INFINITY;
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            if (score.applyAsDouble(node) > toBeat) {
                lastFirst.add(node);
                if (lastFirst.size() > count) {
                    lastFirst.remove();
                    toBeat = score.applyAsDouble(lastFirst.element());
                }
            }
        }
        int[] leaders = new int[lastFirst.size()];
        for (int rank = leaders.length - 1; rank >= 0; rank--) {
            leaders[rank] = lastFirst.remove();
        }
        return leaders;
    }
}
