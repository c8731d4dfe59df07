package org.multiplexcascade.core.world;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/** What {@link CascadeSizes} need to know about a network that holds in every world. Threads share one. */
public final class WorldInvariants {
    private static final int SHUFFLED_PART = 8;

    private final CompressedMultiplex network;
    private final Worlds worlds;
    private final int[] deadChannels;
    private final int[] soloChannels;
    private final int[] simpleNodes;
    private final boolean[] canStartAlone;
    private final boolean hasJointNodes;
    private final int[] startOrder;
    private @Nullable Frontiers frontiers;
    private boolean hasSoughtFrontiers;

    /** Studies the network, in time that follows its size. The monitor can cancel that. */
    public WorldInvariants(CompressedMultiplex network, Monitor monitor) {
        this.network = network;
        CompressedTies ties = network.ties();
        int nodeCount = network.nodeCount();
        worlds = new Worlds(network);
        Cancellation.check(monitor);
        deadChannels = channels().filter(this::isDead).toArray();
        hasJointNodes = network.hasJointNodes();
        simpleNodes = IntStream.range(0, nodeCount)
                .filter(node -> !network.canActivate(node) || ties.endChannel(node) - ties.firstChannel(node) == 1)
                .toArray();
        canStartAlone = new boolean[nodeCount];
        boolean[] solo = new boolean[ties.channelCount()];
        for (int speaker = 0; speaker < nodeCount; speaker++) {
            Cancellation.checkNowAndThen(monitor, speaker);
            canStartAlone[speaker] = markSoloChannels(speaker, solo);
        }
        soloChannels = channels().filter(channel -> solo[channel]).toArray();
        startOrder = startOrder(nodeCount);
    }

    private IntStream channels() {
        return IntStream.range(0, network.ties().channelCount());
    }

    private boolean isDead(int channel) {
        return !network.canActivate(network.ties().listener(channel));
    }

    private boolean markSoloChannels(int speaker, boolean[] solo) {
        CompressedTies ties = network.ties();
        boolean any = false;
        int previous = -1;
        int votes = 0;
        for (int place = ties.firstAudience(speaker); place < ties.endAudience(speaker); place++) {
            int channel = ties.audienceChannel(place);
            int listener = ties.listener(channel);
            boolean isEnough = !network.hasNeeds()
                    || network.chanceAlone(channel, network.needs().tieAt(place)) > 0;
            votes = (isEnough ? network.votes(channel) : 0) + (listener == previous ? votes : 0);
            previous = listener;
            if (votes >= network.required(listener)) {
                solo[channel] = true;
                any = true;
            }
        }
        return any;
    }

    /** The order affects only speed, so it need not follow the user's random seed. */
    private static int[] startOrder(int nodeCount) {
        int[] order = shuffle(IntStream.range(0, nodeCount));
        Arrays.sort(order, nodeCount / SHUFFLED_PART, nodeCount);
        return order;
    }

    public CompressedMultiplex network() {
        return network;
    }

    public Worlds worlds() {
        return worlds;
    }

    /** Whether the node by itself activates a listener in some world. If not, its centrality is exactly 1. */
    public boolean canStartAlone(int node) {
        return canStartAlone[node];
    }

    /** Whether some node that can activate may need more than one tie for that. */
    public boolean hasJointNodes() {
        return hasJointNodes;
    }

    /** Whether a node is active just when some path of links leads to it, however long. */
    public boolean followsAnyLink() {
        return !hasJointNodes && !network.limitsSteps();
    }

    /** Draws every channel's pick, but nobody for the nodes that can never activate. */
    void pickLive(long worldKey, int[] picks) {
        worlds.pickAll(worldKey, picks);
        for (int channel : deadChannels) {
            picks[channel] = network.nodeCount();
        }
    }

    /** The channels in which one speaker can, with the listener's earlier channels, give all the votes required. */
    int[] soloChannels() {
        return soloChannels;
    }

    /** The nodes that follow one pick or none: those with a single channel, and those that can never activate. */
    int[] simpleNodes() {
        return simpleNodes;
    }

    /** The frontiers, or null if the network has a cycle. Few networks need them, so they are found on demand. */
    synchronized @Nullable Frontiers frontiers() {
        if (!hasSoughtFrontiers) {
            frontiers = Frontiers.of(network.ties());
            hasSoughtFrontiers = true;
        }
        return frontiers;
    }

    /** All nodes: first a random sample, then the rest in the order of memory. */
    int[] startOrder() {
        return startOrder;
    }

    /** These nodes in an order that looks random, and depends on nothing else. */
    static int[] shuffle(IntStream nodes) {
        return nodes.mapToLong(node -> (Worlds.key(0, node) << Integer.SIZE) | node)
                .sorted()
                .mapToInt(keyed -> (int) keyed)
                .toArray();
    }
}
