package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The {@link LinkGraph} of some seeds in one world after another. A link is a pick or a live tie. Under every rule, a
 * channel says yes once the amounts of its links from active speakers add up to its need. Time follows the cascade and
 * its ties.
 */
public final class CascadeLinks extends LinkGraph {
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final Worlds worlds;
    private final SeedCascade cascade;

    private final int[] ranks;
    private final int[] steps;
    private final int[] channels;

    /** These three are empty under picks, where every amount and need is 1. */
    private final long[] amounts;

    private final long[] needs;
    private final int[] livePlaces;

    public CascadeLinks(CompressedMultiplex network, Worlds worlds) {
        super(
                network.nodeCount(),
                network.hasNeeds() ? network.ties().tieCount() : network.ties().channelCount());
        this.network = network;
        this.worlds = worlds;
        ties = network.ties();
        cascade = new SeedCascade(network, worlds);
        ranks = new int[network.nodeCount() + 1];
        Arrays.fill(ranks, NONE);
        steps = new int[network.nodeCount()];
        channels = new int[mostLinks()];
        amounts = new long[network.hasNeeds() ? mostLinks() : 0];
        needs = new long[network.hasNeeds() ? ties.channelCount() : 0];
        livePlaces = new int[network.hasNeeds() ? mostLinks() + 1 : 0];
    }

    /** Runs the cascade of these distinct seeds, with these other nodes blocked. */
    public void run(long worldKey, int[] seeds, int... blocked) {
        for (int rank = 0; rank < size(); rank++) {
            ranks[node(rank)] = NONE;
        }
        cascade.enter(worldKey);
        cascade.block(blocked, blocked.length);
        cascade.add(seeds);
        int rank = 0;
        for (int step = 0; step <= cascade.lastStep(); step++) {
            for (; rank < cascade.sizeAt(step); rank++) {
                ranks[node(rank)] = rank;
                steps[rank] = step;
            }
        }
        unlink(size());
        if (network.hasNeeds()) {
            linkLiveTies(worldKey);
        } else {
            linkPicks(worldKey);
        }
    }

    private void linkPicks(long worldKey) {
        for (int listener = seedCount(); listener < size(); listener++) {
            int node = node(listener);
            for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                int speaker = ranks[worlds.pick(worldKey, channel)];
                if (speaker != NONE) {
                    channels[link(speaker, listener)] = channel;
                }
            }
        }
    }

    private void linkLiveTies(long worldKey) {
        NeedWorlds drawn = worlds.ofNeeds();
        for (int speaker = 0; speaker < size(); speaker++) {
            int node = node(speaker);
            int count = drawn.listLive(worldKey, ties.firstAudience(node), ties.endAudience(node), livePlaces);
            for (int live = 0; live < count; live++) {
                int channel = ties.audienceChannel(livePlaces[live]);
                int listener = ranks[ties.listener(channel)];
                if (listener >= seedCount() && worlds.heeds(worldKey, channel) == 1) {
                    int link = link(speaker, listener);
                    channels[link] = channel;
                    amounts[link] = drawn.amountAt(livePlaces[live]);
                    needs[channel] = drawn.need(worldKey, channel);
                }
            }
        }
    }

    @Override
    public int size() {
        return cascade.size();
    }

    @Override
    public int seedCount() {
        return cascade.sizeAt(0);
    }

    @Override
    public int units() {
        return cascade.units();
    }

    @Override
    public int unitsOf(int rank) {
        return network.worth().units(node(rank));
    }

    @Override
    public int node(int rank) {
        return cascade.node(rank);
    }

    public int rank(int node) {
        return ranks[node];
    }

    public int step(int rank) {
        return steps[rank];
    }

    public int channel(int link) {
        return channels[link];
    }

    public long amount(int link) {
        return amounts.length == 0 ? 1 : amounts[link];
    }

    /** The need of the link's channel. */
    public long need(int link) {
        return needs.length == 0 ? 1 : needs[channels[link]];
    }

    /** Whether the speaker was active before the listener. */
    public boolean isEarly(int link) {
        return steps[speaker(link)] < steps[listener(link)];
    }

    /**
     * Writes, for each channel with a link, how far its early links exceeded its need. That is negative unless the
     * channel had said yes when its listener activated.
     */
    public void findSurplus(long[] surplusOfChannel) {
        for (int link = 0; link < linkCount(); link++) {
            surplusOfChannel[channels[link]] = -need(link);
        }
        for (int link = 0; link < linkCount(); link++) {
            surplusOfChannel[channels[link]] += isEarly(link) ? amount(link) : 0;
        }
    }

    /** Whether the link helped to set its listener off, given what {@link #findSurplus} wrote. */
    public boolean isCause(int link, long[] surplusOfChannel) {
        return isEarly(link) && surplusOfChannel[channels[link]] >= 0;
    }
}
