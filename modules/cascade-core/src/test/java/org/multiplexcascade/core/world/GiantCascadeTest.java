package org.multiplexcascade.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.Quorum;
import org.multiplexcascade.core.testing.Blueprint;

class GiantCascadeTest {
    private static final int WORLDS = 4;

    /** Worlds in which it gives up come between those in which it does not, and must leave nothing behind. */
    @Property(tries = 300, seed = "26", shrinking = ShrinkingMode.OFF)
    void everySizeIsThatOfAPlainSimulation(@ForAll long seed) {
        Random random = new Random(seed);
        int nodeCount = random.nextBoolean() ? 64 * (1 + random.nextInt(3)) : 2 + random.nextInt(200);
        Blueprint blueprint =
                random.nextInt(4) == 0 ? Blueprint.random(random, nodeCount) : Blueprint.percolating(random, nodeCount);
        CompressedMultiplex network = blueprint
                .compress()
                .withQuorums(node -> Quorum.ANY_LAYER)
                .withStrength(Math.min(1, 0.5 + random.nextDouble()));
        WorldInvariants invariants = new WorldInvariants(PlainWorld.withStakes(network, random), Monitor.NONE);
        AllCascades cascades = new AllCascades(invariants, new int[0], new Cancellation());

        for (int world = 0; world < WORLDS; world++) {
            long key = Worlds.key(seed, world);
            assertThat(cascades.measure(key)).isEqualTo(new PlainWorld(invariants, key).gains());
        }

        Statistics.collect(
                cascades.giantsFound() == WORLDS ? "always" : cascades.giantsFound() > 0 ? "at times" : "never");
        Statistics.coverage(found -> {
            found.check("always").count(count -> count >= 40);
            found.check("at times").count(count -> count >= 15);
        });
    }

    @Property(tries = 6, seed = "27", shrinking = ShrinkingMode.OFF)
    void aLargeWorldMatchesOnASampleOfSeeds(@ForAll long seed) {
        int nodeCount = 20_000;
        Random random = new Random(seed);
        Multiplex.Builder builder = Multiplex.builder(nodeCount, 2);
        for (int tie = 0; tie < 8 * nodeCount; tie++) {
            builder.listen(tie / 8, random.nextInt(1 + random.nextInt(nodeCount)), tie % 2, 1);
        }
        CompressedMultiplex network = EngineChoice.network(builder.build()).withStrength(0.9);
        WorldInvariants invariants = new WorldInvariants(PlainWorld.withStakes(network, random), Monitor.NONE);
        AllCascades cascades = new AllCascades(invariants, new int[0], new Cancellation());
        PlainWorld plain = new PlainWorld(invariants, seed);

        int[] sizes = cascades.measure(seed);

        assertThat(cascades.giantsFound()).isOne();
        for (int node = 0; node < nodeCount; node += 250) {
            assertThat(sizes[node]).isEqualTo(plain.size(IntStream.of(node)));
        }
    }

    /** A chain hangs below a ring, and walking up it from each of its nodes would take quadratic time. */
    @Example
    void largeCascadesBesideTheGiantAreLeftToClimbing() {
        int nodeCount = 600;
        int core = 200;
        Random random = new Random(3);
        Multiplex.Builder builder = Multiplex.builder(nodeCount, 2);
        for (int node = 0; node < nodeCount; node++) {
            builder.listen(node, node == 0 ? 1 : 0, 0, 1);
            builder.listen(node, node < core ? (node + 1) % core : node - 1, 1, 1);
            builder.listen(node, random.nextInt(core), 0, 1);
        }
        WorldInvariants invariants = new WorldInvariants(EngineChoice.network(builder.build()), Monitor.NONE);
        AllCascades cascades = new AllCascades(invariants, new int[0], new Cancellation());

        assertThat(cascades.measure(1)).isEqualTo(new PlainWorld(invariants, 1).gains());
        assertThat(GiantCascade.suits(invariants)).isTrue();
        assertThat(cascades.giantsFound()).isZero();
    }
}
