package org.multiplexcascade.core.reverse;

import java.util.Arrays;

/** A list of whole numbers that hot loops can write straight into. */
class Entries {
    int[] array;
    int length;

    Entries(int capacity) {
        array = new int[capacity];
    }

    /** Returns the array, which may be a new one. */
    final int[] makeRoom(int more) {
        if (array.length < length + more) {
            array = Arrays.copyOf(array, length + Math.max(more, length / 2));
        }
        return array;
    }
}
