package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * What is left of a world without some nodes, packed so that it stays in the processor's cache. Its <em>links</em> are
 * the picks between the other nodes, ordered by listener. Its speakers are numbered from 1, in the order of their nodes.
 * Time and space are O(n + c).
 */
final class Subworld {
    /** The first link of a speaker who listens to nobody here. */
    static final int NO_LINK = -1;

    private final CompressedTies ties;
    private final int[] picks;
    private final int[] listeners;

    /** For each link, twice its speaker's number, plus 1 if the next link has the same listener. */
    private final int[] heads;

    private final long[] speakers;

    /** For each word of the speakers, the number of its first. */
    private final int[] firstNumbers;

    private int[] firstLinks = new int[0];
    private int linkCount;
    private int endNumber;

    /** Reads each world from the array. */
    Subworld(CompressedTies ties, int[] picks) {
        this.ties = ties;
        this.picks = picks;
        listeners = new int[ties.channelCount() + 1];
        heads = new int[listeners.length];
        speakers = NodeBits.none(ties.nodeCount());
        firstNumbers = new int[speakers.length];
    }

    /** Packs the world without these {@link NodeBits}, which include nobody. */
    void leaveOut(long[] absent) {
        linkCount = 0;
        for (int word = 0; word < absent.length; word++) {
            for (long left = NodeBits.missing(absent, word, ties.nodeCount()); left != 0; left &= left - 1) {
                linkCount = listChannels(NodeBits.first(word, left), absent, linkCount);
            }
        }
        numberSpeakers();
        if (firstLinks.length < endNumber) {
            firstLinks = new int[2 * endNumber];
        }
        Arrays.fill(firstLinks, 0, endNumber, NO_LINK);
        int later = ties.nodeCount();
        for (int link = linkCount - 1; link >= 0; link--) {
            firstLinks[numberOf(listeners[link])] = link;
            heads[link] = 2 * numberOf(heads[link]) + Branchless.equal(listeners[link], later);
            later = listeners[link];
        }
        listeners[linkCount] = ties.nodeCount();
    }

    /** Until the speakers are numbered, the heads hold channels and then nodes. */
    private int listChannels(int node, long[] absent, int count) {
        int channel = ties.firstChannel(node);
        if (ties.endChannel(node) - channel == 2) {
            return listChannel(channel + 1, absent, listChannel(channel, absent, count));
        }
        int end = count;
        while (channel < ties.endChannel(node)) {
            end = listChannel(channel++, absent, end);
        }
        return end;
    }

    private int listChannel(int channel, long[] absent, int count) {
        heads[count] = channel;
        return count + 1 - NodeBits.has(absent, picks[channel]);
    }

    private void numberSpeakers() {
        Arrays.fill(speakers, 0);
        for (int link = 0; link < linkCount; link++) {
            listeners[link] = ties.listener(heads[link]);
            heads[link] = picks[heads[link]];
            NodeBits.add(speakers, heads[link]);
        }
        endNumber = 1;
        for (int word = 0; word < speakers.length; word++) {
            firstNumbers[word] = endNumber;
            endNumber += Long.bitCount(speakers[word]);
        }
    }

    int linkCount() {
        return linkCount;
    }

    /** The node that listens; nobody just after the last link. */
    int listener(int link) {
        return listeners[link];
    }

    /** The number of the link's speaker. */
    int speaker(int link) {
        return heads[link] >>> 1;
    }

    /** 1 if the next link has the same listener, else 0. */
    int continues(int link) {
        return heads[link] & 1;
    }

    /** The first link in which the speaker with this number listens. */
    int firstLink(int number) {
        return firstLinks[number];
    }

    /** The speakers' {@link NodeBits}. */
    long[] speakers() {
        return speakers;
    }

    /** One more than the last speaker's number. */
    int endNumber() {
        return endNumber;
    }

    /** 0 for a node that is no speaker. */
    int numberOf(int node) {
        int word = NodeBits.wordOf(node);
        return (firstNumbers[word] + Long.bitCount(speakers[word] & ((1L << node) - 1)))
                & -NodeBits.has(speakers, node);
    }
}
