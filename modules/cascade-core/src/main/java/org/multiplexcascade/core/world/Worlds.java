package org.multiplexcascade.core.world;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The random worlds of a network. In a world each channel picks one speaker, with the chance given by its weight, and
 * says yes once that speaker is active; cascades then have the same distribution as under random thresholds.
 *
 * <p>A pick is a pure function of the world's key and the channel. So picks can be drawn all at once or only where a
 * cascade goes, in any order and on any thread. Each SplitMix64 output serves two channels, and weighted channels use
 * Walker's alias method. The equivalence is the paper's Theorem 1, after Kempe, Kleinberg and Tardos (2003). A pick
 * takes O(1) time, and the tables O(e) space.
 *
 * <p>Whether a channel is {@linkplain #heeds heeded} is drawn apart from its pick. So a lower strength only takes picks
 * away from a world, and never changes them.
 */
public final class Worlds {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private static final long LOW_HALF = 0xffffffffL;

    private static final long HEEDING_STREAM = 0x6a09e667f3bcc909L;

    private final CompressedTies ties;
    private final boolean even;
    private final AliasTables aliases;
    private final @Nullable NeedWorlds ofNeeds;

    /** For each channel, how many of the 2^32 draws heed it; empty at full strength. */
    private final long[] heedingDraws;

    /** Prepares the tables, in time that follows the number of ties. */
    public Worlds(CompressedMultiplex network) {
        ties = network.ties();
        even = network.hasNeeds() || AliasTables.areNeedless(ties);
        aliases = new AliasTables(ties, even ? 0 : ties.channelCount());
        heedingDraws = new long[ties.isAtFullStrength() ? 0 : ties.channelCount()];
        Arrays.setAll(heedingDraws, channel -> Math.round(ties.strength(channel) * 0x1p32));
        ofNeeds = network.hasNeeds() ? new NeedWorlds(this, ties, network.needs()) : null;
    }

    /** What takes the place of picks in a network with needs. */
    NeedWorlds ofNeeds() {
        return Objects.requireNonNull(ofNeeds);
    }

    /** Whether each channel picks among its speakers with equal chances. */
    public boolean picksEvenly() {
        return even;
    }

    public static long key(long randomSeed, long world) {
        return mix(mix(randomSeed) + (world + 1) * GOLDEN_GAMMA);
    }

    /** The speaker that the channel picks, or the number of nodes if it picks nobody. */
    public int pick(long key, int channel) {
        int speaker = pickWith(draw(key, channel), channel);
        return heedingDraws.length == 0 ? speaker : Branchless.choose(heeds(key, channel), speaker, ties.nodeCount());
    }

    /** 1 if the channel is heeded in this world, else 0. */
    public int heeds(long key, int channel) {
        return heedingDraws.length == 0 ? 1 : heedsWith(draw(key ^ HEEDING_STREAM, channel), channel);
    }

    /** Fills the array with every channel's {@link #pick}. */
    public void pickAll(long key, int[] picks) {
        int count = ties.channelCount();
        for (int channel = 0; channel + 1 < count; channel += 2) {
            long word = word(key, channel >>> 1);
            picks[channel] = pickWith(word & LOW_HALF, channel);
            picks[channel + 1] = pickWith(word >>> Integer.SIZE, channel + 1);
        }
        for (int channel = 0; channel + 1 < heedingDraws.length; channel += 2) {
            long word = word(key ^ HEEDING_STREAM, channel >>> 1);
            picks[channel] = Branchless.choose(heedsWith(word & LOW_HALF, channel), picks[channel], ties.nodeCount());
            picks[channel + 1] = Branchless.choose(
                    heedsWith(word >>> Integer.SIZE, channel + 1), picks[channel + 1], ties.nodeCount());
        }
        if (count % 2 == 1) {
            picks[count - 1] = pick(key, count - 1);
        }
    }

    private int pickWith(long random32, int channel) {
        if (!even) {
            return aliases.pick(random32, channel);
        }
        int first = ties.firstTie(channel);
        return ties.speaker(first + (int) ((random32 * (ties.endTie(channel) - first)) >>> Integer.SIZE));
    }

    private int heedsWith(long random32, int channel) {
        return (int) ((random32 - heedingDraws[channel]) >>> (Long.SIZE - 1));
    }

    private static long draw(long key, int channel) {
        return (word(key, channel >>> 1) >>> (channel % 2 * Integer.SIZE)) & LOW_HALF;
    }

    /** The 64 random bits with this number in a stream. */
    static long word(long stream, int number) {
        return mix(stream + number * GOLDEN_GAMMA);
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
