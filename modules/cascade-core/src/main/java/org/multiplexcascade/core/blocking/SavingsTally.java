package org.multiplexcascade.core.blocking;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.Arrays;
import org.multiplexcascade.core.world.LinkGraph;

/** One thread's sums for {@link MarginalSavings}. */
final class SavingsTally {
    final long[] savings;

    /** What the cascades reached through each node first. */
    final long[] traffic;

    long reached;

    private final LinkGraph links;
    private final WorldSavings kernel;
    private final int[] passing;
    private long items;

    SavingsTally(int nodeCount, LinkGraph links, WorldSavings kernel) {
        this.links = links;
        this.kernel = kernel;
        savings = new long[nodeCount];
        traffic = new long[nodeCount];
        passing = new int[links.mostNodes()];
    }

    /** Adds the cascade that the links hold. */
    void add() {
        int[] saved = kernel.measure();
        Arrays.fill(passing, 0, links.size(), 0);
        for (int rank = links.size() - 1; rank >= links.seedCount(); rank--) {
            int node = links.node(rank);
            passing[rank] += links.unitsOf(rank);
            passing[firstSpeaker(rank)] += passing[rank];
            savings[node] += saved[rank];
            traffic[node] += passing[rank];
        }
        reached += links.units();
        items += links.size() + links.linkCount();
    }

    private int firstSpeaker(int listener) {
        int first = listener;
        for (int link = links.firstIn(listener); link != NONE; link = links.nextIn(link)) {
            first = Math.min(first, links.speaker(link));
        }
        return first;
    }

    /** The nodes and links that all cascades took. */
    long work() {
        return items + kernel.extraWork();
    }
}
