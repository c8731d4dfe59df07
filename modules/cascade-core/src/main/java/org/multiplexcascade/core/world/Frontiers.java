package org.multiplexcascade.core.world;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.StrongComponents;

/**
 * The nodes of a network without cycles, each in a <em>place</em> after all its speakers, and cuts across that order. The
 * <em>members</em> of a frontier are the nodes before its cut that have listeners beyond it, so all that happens beyond
 * depends on them alone. Cuts are far enough apart to keep space at O(n), and the last is at the end.
 */
final class Frontiers {
    private static final int LEAST_GAP = 12;

    private final int[] nodes;
    private final int[] places;
    private final int[] firstMembers;
    private final int[] members;

    private Frontiers(int[] nodes, int[] lastListenerPlaces) {
        this.nodes = nodes;
        int[] cuts = new int[nodes.length / LEAST_GAP + 1];
        firstMembers = new int[cuts.length + 1];
        members = new int[nodes.length];
        int[] heard = new int[nodes.length];
        int[] lastHeardAt = new int[nodes.length];
        int heardCount = 0;
        int stillHeard = 0;
        int count = 0;
        int lastCut = 0;
        for (int place = 0; place < nodes.length; place++) {
            heard[heardCount++] = nodes[place];
            lastHeardAt[lastListenerPlaces[nodes[place]]]++;
            stillHeard += 1 - lastHeardAt[place];
            int cut = place + 1;
            if (cut == nodes.length || cut - lastCut >= Math.max(LEAST_GAP, stillHeard)) {
                heardCount = keepHeardFrom(cut, heard, heardCount, lastListenerPlaces);
                System.arraycopy(heard, 0, members, firstMembers[count], heardCount);
                firstMembers[count + 1] = firstMembers[count] + heardCount;
                cuts[count++] = cut;
                lastCut = cut;
            }
        }
        places = Arrays.copyOf(cuts, count);
    }

    /** Null if there are no ties, or they have a cycle. Takes O(n + e) time and space. */
    static @Nullable Frontiers of(CompressedTies ties) {
        if (ties.channelCount() == 0 || firstTiesGoRound(ties)) {
            return null;
        }
        int nodeCount = ties.nodeCount();
        StrongComponents components = new StrongComponents(nodeCount, node -> ties.firstTie(ties.firstChannel(node)));
        components.find(IntStream.range(0, ties.tieCount()).map(ties::speaker).toArray());
        if (components.of(components.node(nodeCount - 1)) < nodeCount - 1) {
            return null;
        }
        int[] nodes = IntStream.range(0, nodeCount).map(components::node).toArray();
        int[] lastListenerPlaces = new int[nodeCount];
        for (int place = 0; place < nodeCount; place++) {
            int node = nodes[place];
            lastListenerPlaces[node] = place;
            for (int tie = ties.firstTie(ties.firstChannel(node)); tie < ties.firstTie(ties.endChannel(node)); tie++) {
                lastListenerPlaces[ties.speaker(tie)] = place;
            }
        }
        return new Frontiers(nodes, lastListenerPlaces);
    }

    /** Spares most networks with cycles the search of all their ties. */
    private static boolean firstTiesGoRound(CompressedTies ties) {
        int node = ties.listener(0);
        for (int step = 0; step < ties.nodeCount(); step++) {
            if (ties.firstChannel(node) == ties.endChannel(node)) {
                return false;
            }
            node = ties.speaker(ties.firstTie(ties.firstChannel(node)));
        }
        return true;
    }

    private static int keepHeardFrom(int cut, int[] heard, int count, int[] lastListenerPlaces) {
        int kept = 0;
        for (int entry = 0; entry < count; entry++) {
            if (lastListenerPlaces[heard[entry]] >= cut) {
                heard[kept++] = heard[entry];
            }
        }
        return kept;
    }

    int node(int place) {
        return nodes[place];
    }

    int count() {
        return places.length;
    }

    /** The first place beyond the frontier. */
    int place(int frontier) {
        return places[frontier];
    }

    /** A frontier's members are numbered from here to the next one's first. */
    int firstMember(int frontier) {
        return firstMembers[frontier];
    }

    /** The node that is this member. */
    int member(int member) {
        return members[member];
    }
}
