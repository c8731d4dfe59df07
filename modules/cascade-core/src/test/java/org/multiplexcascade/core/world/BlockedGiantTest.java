package org.multiplexcascade.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.Quorum;
import org.multiplexcascade.core.testing.Blueprint;

class BlockedGiantTest {
    private static final int WORLDS = 4;

    @Property(tries = 300, seed = "61", shrinking = ShrinkingMode.OFF)
    void everySizeIsThatOfAPlainSimulationWithThoseNodesBlocked(@ForAll long seed) {
        Random random = new Random(seed);
        int nodeCount = random.nextBoolean() ? 64 * (1 + random.nextInt(5)) : 12 + random.nextInt(300);
        CompressedMultiplex network = PlainWorld.withStakes(
                Blueprint.percolating(random, nodeCount)
                        .compress()
                        .withQuorums(node -> Quorum.ANY_LAYER)
                        .withStrength(Math.min(1, 0.7 + random.nextDouble())),
                random);
        int[] seeds = random.ints(0, nodeCount)
                .distinct()
                .filter(node -> !network.isBlocked(node))
                .limit(1 + random.nextInt(3))
                .toArray();
        int[] nodes = random.ints(0, nodeCount)
                .distinct()
                .filter(node -> Arrays.stream(seeds).noneMatch(other -> other == node))
                .limit(random.nextInt(9))
                .toArray();
        BlockedGiant giant = new BlockedGiant(new WorldInvariants(network, Monitor.NONE), seeds, nodes);
        int[] sizes = new int[nodes.length + 1];

        int measured = 0;
        for (int world = 0; world < WORLDS; world++) {
            long key = Worlds.key(seed, world);
            if (giant.measure(key, sizes)) {
                measured++;
                for (int count = 0; count <= nodes.length; count++) {
                    WorldInvariants blocked =
                            new WorldInvariants(network.alsoBlocking(Arrays.copyOf(nodes, count)), Monitor.NONE);
                    assertThat(sizes[count]).isEqualTo(new PlainWorld(blocked, key).size(Arrays.stream(seeds)));
                }
            }
        }

        Statistics.collect(measured == WORLDS ? "always" : measured > 0 ? "at times" : "never");
        Statistics.coverage(found -> {
            found.check("always").count(count -> count >= 40);
            found.check("at times").count(count -> count >= 15);
        });
    }
}
