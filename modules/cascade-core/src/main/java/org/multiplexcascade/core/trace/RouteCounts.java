package org.multiplexcascade.core.trace;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.Arrays;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.world.CascadeLinks;

/** How often each tie and channel helped to set its listener off, in the worlds of one thread or of all. */
final class RouteCounts {
    /** One activation, in parts that any number of layers up to 16 can share evenly. */
    private static final long WHOLE = 720_720;

    final int[] activations;
    final int[] byChannel;
    final int[] byTie;

    /** As {@link #byTie}, but where one neighbour helped in several layers, only one of those ties counts. */
    final int[] byTieOnce;

    final long[] layerParts;
    private final CompressedTies ties;

    /** For each speaker's rank, the number of the last activation for which it was counted. */
    private final long[] speakerCounted;

    private final long[] channelCounted;
    private final int[] firedLayers;
    private final long[] surplus;
    private long activationNumber;

    RouteCounts(CompressedTies ties) {
        this.ties = ties;
        activations = new int[ties.nodeCount()];
        byChannel = new int[ties.channelCount()];
        byTie = new int[ties.tieCount()];
        byTieOnce = new int[ties.tieCount()];
        layerParts = new long[ties.layerCount()];
        speakerCounted = new long[ties.nodeCount()];
        channelCounted = new long[ties.channelCount()];
        firedLayers = new int[ties.layerCount()];
        surplus = new long[ties.channelCount()];
    }

    void add(CascadeLinks links) {
        links.findSurplus(surplus);
        for (int rank = links.seedCount(); rank < links.size(); rank++) {
            activations[links.node(rank)]++;
            activationNumber++;
            int fired = 0;
            for (int link = links.firstIn(rank); link != NONE; link = links.nextIn(link)) {
                if (links.isCause(link, surplus)) {
                    int channel = links.channel(link);
                    int speaker = links.speaker(link);
                    int tie = ties.tieOf(channel, links.node(speaker));
                    byTie[tie]++;
                    byTieOnce[tie] += speakerCounted[speaker] == activationNumber ? 0 : 1;
                    speakerCounted[speaker] = activationNumber;
                    if (channelCounted[channel] != activationNumber) {
                        channelCounted[channel] = activationNumber;
                        byChannel[channel]++;
                        firedLayers[fired++] = ties.layer(channel);
                    }
                }
            }
            for (int place = 0; place < fired; place++) {
                layerParts[firedLayers[place]] += WHOLE / fired;
            }
        }
    }

    void addAll(RouteCounts other) {
        Arrays.setAll(activations, node -> activations[node] + other.activations[node]);
        Arrays.setAll(byChannel, channel -> byChannel[channel] + other.byChannel[channel]);
        Arrays.setAll(byTie, tie -> byTie[tie] + other.byTie[tie]);
        Arrays.setAll(byTieOnce, tie -> byTieOnce[tie] + other.byTieOnce[tie]);
        Arrays.setAll(layerParts, layer -> layerParts[layer] + other.layerParts[layer]);
    }
}
