package org.multiplexcascade.core.reverse;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.world.Worlds;

/**
 * Draws whom channels hear: the speakers of whom any one, if active, makes the channel say yes. Ties are drawn in one
 * loop and looked up in another, which is so short that many of its reads wait for memory at once.
 */
final class Speakers {
    private final CompressedMultiplex network;
    private final CompressedTies ties;

    /** Null under needs. */
    private final @Nullable Worlds worlds;

    /** Under needs, the largest chance among each channel's ties, and what turns an exponential number into a gap. */
    private final double[] largestChances;

    private final double[] gapScales;
    private boolean thins;

    Speakers(CompressedMultiplex network) {
        this.network = network;
        ties = network.ties();
        worlds = network.hasNeeds() ? null : new Worlds(network);
        largestChances = new double[network.hasNeeds() ? ties.channelCount() : 0];
        gapScales = new double[largestChances.length];
        for (int channel = 0; channel < gapScales.length; channel++) {
            double largest = network.needs().chance(channel, ties.firstTie(channel));
            for (int tie = ties.firstTie(channel) + 1; tie < ties.endTie(channel); tie++) {
                double chance = network.needs().chance(channel, tie);
                thins |= chance != largest;
                largest = Math.max(largest, chance);
            }
            largestChances[channel] = largest;
            boolean repeats = channel > 0 && largest == largestChances[channel - 1];
            gapScales[channel] = repeats ? gapScales[channel - 1] : -1 / Math.log1p(-largest);
        }
    }

    /** Replaces what was heard with the speakers of these channels, in their lanes. The number of nodes means nobody. */
    void draw(Entries channels, SplittableRandom random, Entries heard) {
        heard.length = 0;
        if (worlds == null) {
            drawLiveTies(channels, random, heard);
        } else if (worlds.picksEvenly()) {
            pickTies(channels, random, heard);
        } else {
            pickByWeight(worlds, channels, random, heard);
            return;
        }
        int[] list = heard.array;
        for (int place = 0; place < heard.length; place++) {
            list[place] = Lanes.entry(ties.speaker(Lanes.item(list[place])), Lanes.lane(list[place]));
        }
    }

    private void pickTies(Entries channels, SplittableRandom random, Entries heard) {
        int[] list = heard.makeRoom(channels.length);
        int end = 0;
        for (int place = 0; place < channels.length; place++) {
            int channel = Lanes.item(channels.array[place]);
            int first = ties.firstTie(channel);
            long scaled = Integer.toUnsignedLong(random.nextInt()) * (ties.endTie(channel) - first);
            int tie = first + (int) (scaled >>> Integer.SIZE);
            list[end] = Lanes.entry(tie, Lanes.lane(channels.array[place]));
            end += ties.isAtFullStrength() ? 1 : happens(ties.strength(channel), random);
        }
        heard.length = end;
    }

    private static void pickByWeight(Worlds worlds, Entries channels, SplittableRandom random, Entries heard) {
        int[] list = heard.makeRoom(channels.length);
        for (int place = 0; place < channels.length; place++) {
            int entry = channels.array[place];
            list[place] = Lanes.entry(worlds.pick(random.nextLong(), Lanes.item(entry)), Lanes.lane(entry));
        }
        heard.length = channels.length;
    }

    /**
     * A coin for each tie would make hubs dear. So it draws the gaps between the ties that would be live at the channel's
     * largest chance, and thins those out to their own chances. A gap that passes a channel's end goes on in the next.
     */
    private void drawLiveTies(Entries channels, SplittableRandom random, Entries heard) {
        double wait = exponential(random);
        for (int place = 0; place < channels.length; place++) {
            int channel = Lanes.item(channels.array[place]);
            boolean isHeeded = ties.isAtFullStrength() || happens(ties.strength(channel), random) == 1;
            int tie = ties.firstTie(channel);
            int end = isHeeded ? ties.endTie(channel) : tie;
            for (double scale = gapScales[channel]; wait * scale < end - tie; tie++) {
                tie += (int) (wait * scale);
                heard.makeRoom(1)[heard.length] = Lanes.entry(tie, Lanes.lane(channels.array[place]));
                heard.length +=
                        thins ? happens(network.needs().chance(channel, tie) / largestChances[channel], random) : 1;
                wait = exponential(random);
            }
            wait -= tie < end ? (end - tie) / gapScales[channel] : 0;
        }
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }

    /** 1 with this chance, else 0. A branch could not be predicted. */
    private static int happens(double chance, SplittableRandom random) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) - (long) (chance * 0x1p32)) >>> (Long.SIZE - 1));
    }
}
