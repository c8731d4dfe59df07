package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedMultiplex;

/**
 * The active nodes of one world, as seeds are pushed and popped. Each costs only what it adds to those before it.
 *
 * <p>A subclass keeps a log of what active speakers tell their listeners. It is both the queue of the search and its
 * undo log.
 */
abstract class Closure {
    private static final int FRAME = 4;

    /** The votes that each node lacks; 0 or less once it is active. */
    final int[] lacking;

    /** The entries of the log that have been told. */
    int done;

    int queued;
    int size;

    /** For each seed: the seed, the votes it lacked, and the cost and size before it. */
    private int[] frames = new int[FRAME];

    private int frame;
    private long entriesUndone;

    /** Starts with nobody active. */
    Closure(CompressedMultiplex network) {
        lacking = new int[network.nodeCount() + 1];
        Arrays.setAll(lacking, node -> node < network.nodeCount() ? network.required(node) : 1);
    }

    /** The listener who was told when the cost was this. */
    abstract int listenerAt(int cost);

    /** Lets the latest seed's cascade run until the cost passes the limit, and tells whether it ended. */
    abstract boolean growUntil(int costLimit);

    /** Counts a new seed, and queues what it tells straight after the entries that are done. */
    abstract void start(int seed);

    /** Takes back what was told since the cost was this. */
    abstract void undoSince(int cost);

    final int size() {
        return size;
    }

    /** The number of entries that have been told. */
    final int cost() {
        return done;
    }

    /** The cost of all seeds that were ever popped. */
    final long totalCost() {
        return entriesUndone;
    }

    final int lacking(int node) {
        return lacking[node];
    }

    /** 1 or 0. */
    final int isActive(int node) {
        return Branchless.less(lacking[node], 1);
    }

    /** Activates an inactive node. Its cascade follows with {@link #grow}. */
    final void push(int seed) {
        if (frame == frames.length) {
            frames = Arrays.copyOf(frames, 2 * frame);
        }
        frames[frame] = seed;
        frames[frame + 1] = lacking[seed];
        frames[frame + 2] = done;
        frames[frame + 3] = size;
        frame += FRAME;
        lacking[seed] = 0;
        start(seed);
    }

    /** Lets the latest seed's cascade run to its end. */
    final void grow() {
        growUntil(Integer.MAX_VALUE);
    }

    /** Pushes and grows each seed that is not active by then, and returns their number. */
    final int pushAll(int[] seeds) {
        int pushed = 0;
        for (int seed : seeds) {
            if (isActive(seed) == 0) {
                push(seed);
                grow();
                pushed++;
            }
        }
        return pushed;
    }

    /** Takes back the latest seed and all that it added. */
    final void pop() {
        frame -= FRAME;
        int before = frames[frame + 2];
        entriesUndone += done - before;
        undoSince(before);
        lacking[frames[frame]] = frames[frame + 1];
        done = before;
        size = frames[frame + 3];
    }

    final void popAll() {
        while (frame > 0) {
            pop();
        }
    }
}
