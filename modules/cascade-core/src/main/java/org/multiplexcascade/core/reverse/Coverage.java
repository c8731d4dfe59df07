package org.multiplexcascade.core.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.search.Leaders;

/**
 * Chooses the nodes that lie in most of a sample's sets, greedily and then by swaps, and bounds what any others could
 * cover. It counts the chosen nodes of each set in its head, downwards, so a sample serves only once.
 */
final class Coverage {
    private static final int MOST_CEILINGS = 16;
    private static final int MOST_SWAP_ROUNDS = 3;
    private static final int LIKELY_PER_SEED = 8;
    private static final int MOST_INDEXED_AT_ONCE = 4096;

    private final int[] entries;
    private final int length;
    private final CompressedTies ties;
    private final Monitor monitor;

    /** The candidates that are not chosen. */
    private final BitSet open;

    /** For each node, its sets in all, and those that no chosen node is in. */
    private final int[] counts;

    private final int[] gains;

    /** The heads of a node's sets. Few nodes are ever chosen, so they are listed only for the likely ones. */
    private final int[] @Nullable [] heads;

    /** The candidates that are in most sets, and the merit that no other can exceed. They spare most scans of all nodes. */
    private final BitSet likely = new BitSet();

    private final double meritOfRest;
    private int indexSize;
    private int covered;
    private long coveredEntries;
    private long ceiling;

    Coverage(SetSample sample, CompressedTies ties, BitSet candidates, int seedCount, Monitor monitor) {
        this.ties = ties;
        this.monitor = monitor;
        entries = sample.sets.array;
        length = sample.sets.length;
        covered = sample.sets.reached;
        ceiling = sample.count;
        open = (BitSet) candidates.clone();
        int[] afterHeads = new int[ties.nodeCount() + 1];
        for (int place = 0; place < length; place++) {
            afterHeads[entries[place] + 1]++;
        }
        counts = Arrays.copyOfRange(afterHeads, 1, afterHeads.length);
        gains = counts.clone();
        heads = new int[counts.length][];
        indexSize = 2 * seedCount;
        int[] first = Leaders.of(open, LIKELY_PER_SEED * seedCount, this::merit);
        Arrays.stream(first).forEach(likely::set);
        meritOfRest = merit(first[first.length - 1]);
    }

    /** The open nodes that would add most. Of equals, those with more listeners are likelier to add more in truth. */
    int[] leaders(int count) {
        BitSet both = (BitSet) likely.clone();
        both.and(open);
        int[] leaders = Leaders.of(both, count, this::merit);
        return leaders.length == count && merit(leaders[count - 1]) >= meritOfRest
                ? leaders
                : Leaders.of(open, count, this::merit);
    }

    private double merit(int node) {
        return gains[node] + (ties.endAudience(node) - ties.firstAudience(node)) * 0x1p-28;
    }

    /** Chooses so many nodes one by one, and on the way bounds what any {@code rivals} nodes could cover. */
    List<Choice> chooseGreedily(int count, int rivals) {
        List<Choice> choices = new ArrayList<>();
        while (choices.size() < count) {
            boolean bounds = choices.size() % (1 + count / MOST_CEILINGS) == 0;
            choices.add(add((bounds ? lowerCeiling(rivals) : leaders(1))[0]));
        }
        lowerCeiling(rivals);
        return choices;
    }

    /** No nodes add more together than each adds alone, and returns those that add most. */
    private int[] lowerCeiling(int rivals) {
        int[] leaders = leaders(rivals);
        ceiling = Math.min(
                ceiling,
                covered + Arrays.stream(leaders).mapToLong(node -> gains[node]).sum());
        return leaders;
    }

    /** Swaps each of these chosen nodes for any that adds more, and returns the outcome in the greedy order. */
    int[] polish(int[] nodes) {
        int greedy = covered;
        int before = -1;
        for (int round = 0; round < MOST_SWAP_ROUNDS && covered > before; round++) {
            before = covered;
            int mostOfAnother = open.stream().map(node -> counts[node]).max().orElse(0);
            for (int place = 0; place < nodes.length; place++) {
                if (coveredOnlyBy(nodes[place]) < mostOfAnother) {
                    remove(nodes[place]);
                    nodes[place] = add(leaders(1)[0]).node;
                }
            }
        }
        return covered > greedy ? inGreedyOrder(nodes) : nodes;
    }

    private int coveredOnlyBy(int node) {
        int shared = 0;
        for (int head : headsOf(node)) {
            shared += (entries[head] - (SetStore.HEAD - 1)) >>> 31;
        }
        return counts[node] - shared;
    }

    private int[] inGreedyOrder(int[] nodes) {
        open.clear();
        Arrays.stream(nodes).forEach(this::remove);
        Arrays.setAll(nodes, place -> add(leaders(1)[0]).node);
        return nodes;
    }

    private Choice add(int node) {
        Cancellation.check(monitor);
        int gain = gains[node];
        count(node, 1);
        open.clear(node);
        return new Choice(node, gain, coveredEntries);
    }

    private void remove(int node) {
        count(node, -1);
        open.set(node);
    }

    /** Counts the node as chosen or, with a sign of -1, as no longer so. The heads go first, so that their reads overlap. */
    private void count(int node, int sign) {
        int[] own = headsOf(node);
        for (int head : own) {
            entries[head] -= sign;
        }
        int ifChanged = SetStore.HEAD - Math.max(0, sign);
        for (int head : own) {
            if (entries[head] == ifChanged) {
                int place = head + 1;
                for (; place < length && entries[place] >= 0; place++) {
                    gains[entries[place]] -= sign;
                }
                covered += sign;
                coveredEntries += (long) sign * (place - head);
            }
        }
    }

    private int[] headsOf(int node) {
        if (heads[node] == null && counts[node] > 0) {
            index(node);
        }
        return Objects.requireNonNullElse(heads[node], new int[0]);
    }

    /** Lists the sets of this node and of the leaders, of which it takes more each time, in one pass over all sets. */
    private void index(int needed) {
        int[] missing = new int[counts.length + 1];
        long room = length / 2;
        for (int node : IntStream.concat(IntStream.of(needed), Arrays.stream(leaders(indexSize)))
                .toArray()) {
            if (heads[node] == null && (room > 0 || node == needed)) {
                heads[node] = new int[counts[node]];
                missing[node + 1] = counts[node];
                room -= counts[node];
            }
        }
        indexSize = Math.max(indexSize, Math.min(MOST_INDEXED_AT_ONCE, 2 * indexSize));
        int head = 0;
        for (int place = 0; place < length; place++) {
            int entry = entries[place];
            head = Math.max(head, place & (entry >> 31));
            if (missing[(entry | (entry >> 31)) + 1] > 0) {
                Objects.requireNonNull(heads[entry])[--missing[entry + 1]] = head;
            }
        }
    }

    /** The sets that the settled seeds and the chosen nodes cover. */
    int covered() {
        return covered;
    }

    /** The most sets that the settled seeds and any rivals could cover. */
    long ceiling() {
        return ceiling;
    }

    /** One greedy step. */
    static final class Choice {
        final int node;
        final int gain;

        /** The entries of all sets that are covered after it. */
        final long coveredEntries;

        private Choice(int node, int gain, long coveredEntries) {
            this.node = node;
            this.gain = gain;
            this.coveredEntries = coveredEntries;
        }
    }
}
