package org.multiplexcascade.core.world;

import java.util.stream.IntStream;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/** The {@link Closure} along the picks of a world. */
final class PickClosure extends Closure {

    /** With this many channels in the queue, batches are faster than single steps. */
    private static final int WIDE = 16;

    private static final int BATCH = 256;

    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final ReversePicks reversePicks;
    private final int[] weights;
    private final boolean hasSingleVotes;

    /** The channels that say yes, in order. */
    private final int[] log;

    private final int[] fired = new int[BATCH];

    /** Starts with nobody active. A node counts towards the size with its weight. */
    PickClosure(CompressedMultiplex network, ReversePicks reversePicks, int[] weights) {
        super(network);
        this.network = network;
        this.reversePicks = reversePicks;
        this.weights = weights;
        ties = network.ties();
        hasSingleVotes = IntStream.range(0, ties.channelCount()).allMatch(channel -> network.votes(channel) == 1);
        log = new int[ties.channelCount() + 1];
    }

    @Override
    int listenerAt(int cost) {
        return ties.listener(log[cost]);
    }

    @Override
    void start(int seed) {
        size += weights[seed];
        queued = enqueue(reversePicks.first(seed), 1, done);
    }

    @Override
    void undoSince(int cost) {
        int entry = done;
        while (entry > cost) {
            int channel = log[--entry];
            lacking[ties.listener(channel)] += votes(channel);
        }
    }

    @Override
    boolean growUntil(int costLimit) {
        while (done < queued && done < costLimit) {
            if (queued - done < WIDE) {
                tellOneByOne(costLimit);
            } else {
                tellBatch(Math.min(queued, done + BATCH));
            }
        }
        return done == queued;
    }

    /** Queueing the rest of a list, instead of looping over it, leaves one loop with no branch inside. */
    private void tellOneByOne(int costLimit) {
        int total = size;
        int next = done;
        int end = queued;
        do {
            int channel = log[next++];
            end = enqueue(reversePicks.next(channel), 1, end);
            int node = ties.listener(channel);
            int fires = vote(channel, node);
            total += weights[node] & -fires;
            end = enqueue(reversePicks.first(node), fires, end);
        } while (next < end && next < costLimit && end - next < WIDE);
        done = next;
        queued = end;
        size = total;
    }

    /** The same work in three loops, whose turns do not wait for each other's memory. */
    private void tellBatch(int batchEnd) {
        int end = queued;
        for (int entry = done; entry < batchEnd; entry++) {
            end = enqueue(reversePicks.next(log[entry]), 1, end);
        }
        int firedCount = 0;
        for (int entry = done; entry < batchEnd; entry++) {
            int node = ties.listener(log[entry]);
            fired[firedCount] = node;
            firedCount += vote(log[entry], node);
        }
        int total = size;
        for (int i = 0; i < firedCount; i++) {
            total += weights[fired[i]];
            end = enqueue(reversePicks.first(fired[i]), 1, end);
        }
        done = batchEnd;
        queued = end;
        size = total;
    }

    /** Returns the new end of the queue. */
    private int enqueue(int channel, int wanted, int end) {
        log[end] = channel;
        return end + (wanted & Branchless.less(ReversePicks.END, channel));
    }

    /** One array less to read speeds up all the loops. */
    private int votes(int channel) {
        return hasSingleVotes ? 1 : network.votes(channel);
    }

    /** Returns 1 if these votes activate the node. */
    private int vote(int channel, int node) {
        int before = lacking[node];
        int after = before - votes(channel);
        lacking[node] = after;
        return Branchless.less(0, before) & Branchless.less(after, 1);
    }
}
