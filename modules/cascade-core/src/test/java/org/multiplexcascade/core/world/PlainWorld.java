package org.multiplexcascade.core.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.Worth;

/** One world, in which every cascade is simulated by itself and from nothing. */
final class PlainWorld {
    private final CompressedMultiplex network;
    private final int[] picks;

    PlainWorld(WorldInvariants invariants, long key) {
        network = invariants.network();
        picks = new int[network.ties().channelCount()];
        Arrays.setAll(picks, channel -> invariants.worlds().pick(key, channel));
    }

    /** The network, half of the time with values, and half of the time with a few nodes blocked. */
    static CompressedMultiplex withStakes(CompressedMultiplex network, Random random) {
        int nodeCount = network.nodeCount();
        double[] values =
                random.doubles(nodeCount).map(value -> value < 0.2 ? 0 : value).toArray();
        return (random.nextBoolean() ? network.withWorth(new Worth(values)) : network)
                .alsoBlocking(random.ints(3L * random.nextInt(2), 0, nodeCount).toArray());
    }

    /** The units that each node adds to the cascade of these seeds. */
    int[] gains(int... seeds) {
        int before = size(Arrays.stream(seeds));
        return IntStream.range(0, network.nodeCount())
                .map(node -> size(IntStream.concat(Arrays.stream(seeds), IntStream.of(node))) - before)
                .toArray();
    }

    int size(IntStream seeds) {
        CompressedTies ties = network.ties();
        List<Integer> reached = new ArrayList<>(seeds.distinct().boxed().toList());
        boolean[] isActive = new boolean[network.nodeCount()];
        reached.forEach(seed -> isActive[seed] = true);
        int[] votes = new int[network.nodeCount()];
        for (int done = 0; done < reached.size(); done++) {
            int speaker = reached.get(done);
            for (int place = ties.firstAudience(speaker); place < ties.endAudience(speaker); place++) {
                int channel = ties.audienceChannel(place);
                int node = ties.listener(channel);
                votes[node] += picks[channel] == speaker ? network.votes(channel) : 0;
                if (!isActive[node] && votes[node] >= network.required(node)) {
                    isActive[node] = true;
                    reached.add(node);
                }
            }
        }
        return reached.stream().mapToInt(network.worth()::units).sum();
    }
}
