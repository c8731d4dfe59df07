package org.multiplexcascade.core.blocking;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.Arrays;
import org.multiplexcascade.core.world.LinkGraph;

/**
 * The savings where any one link activates a node and steps do not count. Blocking a node then saves those to which
 * every path from the seeds leads through it: its subtree in the dominator tree. That is found by the Semi-NCA method
 * (Georgiadis, Tarjan and Werneck 2006), which in practice takes time in proportion to the links.
 *
 * <p>Nodes go by their <em>number</em> in a depth-first search, in which all seeds together are 0.
 */
final class DominatorSavings implements WorldSavings {
    private final LinkGraph links;
    private final int[] numbers;
    private final int[] ranks;

    /** First each node's parent in the search, and in the end its immediate dominator. */
    private final int[] dominators;

    private final int[] semidominators;

    /** A shortcut up the search tree, and the least semidominator that it passes. */
    private final int[] ancestors;

    private final int[] leastPassed;
    private final int[] stack;
    private final int[] savings;
    private long work;

    DominatorSavings(LinkGraph links) {
        this.links = links;
        int length = links.mostNodes() + 1;
        numbers = new int[length];
        ranks = new int[length];
        dominators = new int[length];
        semidominators = new int[length];
        ancestors = new int[length];
        leastPassed = new int[length];
        stack = new int[length];
        savings = new int[length];
    }

    @Override
    public int[] measure() {
        int count = search();
        work += links.linkCount();
        for (int node = count - 1; node > 0; node--) {
            int least = dominators[node];
            for (int link = links.firstIn(ranks[node]); link != NONE; link = links.nextIn(link)) {
                int speaker = numbers[links.speaker(link)];
                least = Math.min(least, speaker <= node ? speaker : leastAbove(speaker, node));
            }
            semidominators[node] = least;
            leastPassed[node] = least;
            ancestors[node] = dominators[node];
        }
        for (int node = 1; node < count; node++) {
            while (dominators[node] > semidominators[node]) {
                dominators[node] = dominators[dominators[node]];
            }
        }
        Arrays.fill(savings, 0, links.size(), 0);
        for (int node = count - 1; node > 0; node--) {
            savings[ranks[node]] += links.unitsOf(ranks[node]);
            savings[ranks[dominators[node]]] += savings[ranks[node]];
        }
        return savings;
    }

    /** Numbers the nodes, and returns the first number that is left. The stack holds where to go on at each depth. */
    private int search() {
        Arrays.fill(numbers, 0, links.size(), 0);
        int count = 1;
        for (int seed = 0; seed < links.seedCount(); seed++) {
            int height = 0;
            int link = links.firstOut(seed);
            while (link != NONE || height > 0) {
                if (link == NONE) {
                    link = stack[--height];
                }
                int listener = links.listener(link);
                int sibling = links.nextOut(link);
                if (numbers[listener] == 0) {
                    numbers[listener] = count;
                    ranks[count] = listener;
                    dominators[count++] = numbers[links.speaker(link)];
                    stack[height] = sibling;
                    height += sibling == NONE ? 0 : 1;
                    link = links.firstOut(listener);
                } else {
                    link = sibling;
                }
            }
        }
        return count;
    }

    /** The least semidominator of the node and its ancestors with numbers above the bound. It shortens their way. */
    private int leastAbove(int node, int bound) {
        int height = 0;
        for (int next = node; ancestors[next] > bound; next = ancestors[next]) {
            stack[height++] = next;
        }
        while (height > 0) {
            int next = stack[--height];
            leastPassed[next] = Math.min(leastPassed[next], leastPassed[ancestors[next]]);
            ancestors[next] = ancestors[ancestors[next]];
        }
        return leastPassed[node];
    }

    @Override
    public long extraWork() {
        return work;
    }
}
