package org.multiplexcascade.core.world;

/** Sets of nodes as arrays of bits. Those of a million nodes still fit the processor's cache. */
final class NodeBits {
    private static final int WORD_SHIFT = 6;

    private NodeBits() {}

    /** An empty set, with room for nobody. */
    static long[] none(int nodeCount) {
        return new long[wordOf(nodeCount) + 1];
    }

    static int wordOf(int node) {
        return node >>> WORD_SHIFT;
    }

    /** 1 or 0. */
    static int has(long[] set, int node) {
        return (int) (set[wordOf(node)] >>> node) & 1;
    }

    static void add(long[] set, int node) {
        set[wordOf(node)] |= 1L << node;
    }

    /** The lowest node among these bits of a word. */
    static int first(int word, long bits) {
        return (word << WORD_SHIFT) + Long.numberOfTrailingZeros(bits);
    }

    /** The bits of the nodes that one word of the set lacks. */
    static long missing(long[] set, int word, int nodeCount) {
        return ~set[word] & (word < wordOf(nodeCount) ? -1 : (1L << nodeCount) - 1);
    }
}
