package org.multiplexcascade.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.graph.Quorum;
import org.multiplexcascade.core.testing.Blueprint;

/** In every world, the shortcuts must give exactly the sizes of walking each seed by itself. */
class AllCascadesTest {
    @Property(tries = 400, seed = "21", shrinking = ShrinkingMode.OFF)
    void smallWorldsMatchSweepingToAFixedPoint(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int nodeCount,
            @ForAll @IntRange(max = 3) int baseSize) {
        Random random = new Random(seed);
        Blueprint blueprint = Blueprint.random(random, nodeCount);
        CompressedMultiplex network = (random.nextBoolean() ? blueprint.weakened(random) : blueprint).compress();
        int[] base = random.ints(baseSize, 0, nodeCount).toArray();
        WorldInvariants invariants = new WorldInvariants(network, Monitor.NONE);
        AllCascades cascades = new AllCascades(invariants, base, new Cancellation());
        for (int world = 0; world < 5; world++) {
            long key = Worlds.key(seed, world);
            int[] picks = new int[network.ties().channelCount()];
            Arrays.setAll(picks, channel -> invariants.worlds().pick(key, channel));
            int before = sweep(network, picks, base);
            int[] expected = new int[nodeCount];
            Arrays.setAll(expected, node -> sweep(network, picks, with(base, node)) - before);

            assertThat(cascades.measure(key)).isEqualTo(expected);
            assertThat(cascades.sizeOfSeedsCascade()).isEqualTo(before);
        }
    }

    @Property(tries = 400, seed = "25", shrinking = ShrinkingMode.OFF)
    void underAStepLimitEachNodeAddsWhatItWouldAsOneMoreSeed(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int limit, @ForAll @IntRange(max = 3) int baseSize) {
        Random random = new Random(seed);
        Blueprint blueprint = random.nextBoolean()
                ? Blueprint.random(random, 40).weakened(random)
                : Blueprint.percolating(random, 40);
        CompressedMultiplex network = blueprint.compress().withStepLimit(limit);
        int[] base = random.ints(baseSize, 0, 40).toArray();
        WorldInvariants invariants = new WorldInvariants(network, Monitor.NONE);
        CascadeSizes cascades = CascadeSizes.of(invariants, base, new Cancellation());
        SeedCascade plain = new SeedCascade(network, invariants.worlds());
        for (int world = 0; world < 3; world++) {
            long key = Worlds.key(seed, world);
            ToIntFunction<int[]> size = seeds -> {
                plain.enter(key);
                plain.add(seeds);
                return plain.size();
            };
            int before = size.applyAsInt(base);

            assertThat(cascades.measure(key))
                    .isEqualTo(IntStream.range(0, 40)
                            .map(node -> size.applyAsInt(with(base, node)) - before)
                            .toArray());
            assertThat(cascades.sizeOfSeedsCascade()).isEqualTo(before);
        }
    }

    /** Hubs appear only in worlds with large cascades. */
    @Property(tries = 300, seed = "22", shrinking = ShrinkingMode.OFF)
    void largeWorldsMatchWalkingEachSeed(@ForAll long seed, @ForAll boolean withBase) {
        Random random = new Random(seed);
        CompressedMultiplex network = Blueprint.percolating(random, 400).compress();
        if (random.nextInt(3) == 0) {
            network = network.withQuorums(node -> Quorum.ANY_LAYER).withStrength(0.2 + 0.7 * random.nextDouble());
        }
        int[] base = random.ints(withBase ? 2 : 0, 0, 400).toArray();
        WorldInvariants invariants = new WorldInvariants(network, Monitor.NONE);
        AllCascades cascades = new AllCascades(invariants, base, new Cancellation());
        for (int world = 0; world < 2; world++) {
            long key = Worlds.key(seed, world);
            assertThat(cascades.measure(key)).isEqualTo(walkEach(network, invariants.worlds(), key, base));
        }
    }

    @Property(tries = 100, seed = "23", shrinking = ShrinkingMode.OFF)
    void countingReachMatchesWalkingEachSeed(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int nodeCount) {
        Random random = new Random(seed);
        Blueprint blueprint =
                random.nextBoolean() ? Blueprint.random(random, nodeCount) : Blueprint.percolating(random, nodeCount);
        CompressedMultiplex network = blueprint.compress().withQuorums(node -> Quorum.ANY_LAYER);
        Worlds worlds = new Worlds(network);
        ReachCounter counter = new ReachCounter(network.ties(), new Cancellation());
        int[] picks = new int[network.ties().channelCount()];
        int[] weights = IntStream.generate(() -> 1).limit(nodeCount).toArray();
        int[] sizes = new int[nodeCount];
        for (int world = 0; world < 2; world++) {
            long key = Worlds.key(seed, world);
            worlds.pickAll(key, picks);

            counter.measure(picks, weights, sizes);

            assertThat(sizes).isEqualTo(walkEach(network, worlds, key, new int[0]));
        }
    }

    /** In a citation network cascades overlap without containing each other, so climbing soon proves dearer. */
    @Property
    void handingOverToCountingReachChangesNoSize(@ForAll boolean withBase, @ForAll boolean withAndNode) {
        int nodeCount = 1200;
        Random random = new Random(6);
        Multiplex.Builder builder = Multiplex.builder(nodeCount, 2);
        for (int tie = 8; tie < 8 * nodeCount; tie++) {
            builder.listen(tie / 8, Math.max(0, tie / 8 - 1 - random.nextInt(100)), tie % 2, 1);
        }
        builder.protocol(nodeCount / 2, withAndNode ? Protocol.AND : Protocol.OR);
        CompressedMultiplex network = EngineChoice.network(builder.build());
        WorldInvariants invariants = new WorldInvariants(network, Monitor.NONE);
        int[] base = withBase ? new int[] {900, 950} : new int[0];
        AllCascades cascades = new AllCascades(invariants, base, new Cancellation());
        assertThat(cascades.countsReach()).isFalse();

        for (int world = 0; world < 6; world++) {
            long key = Worlds.key(6, world);
            assertThat(cascades.measure(key)).isEqualTo(walkEach(network, invariants.worlds(), key, base));
            if (world == 3) {
                // Counting reach would be wrong for a node that needs two picks.
                assertThat(cascades.countsReach()).isEqualTo(!withAndNode);
            }
        }
    }

    private static int[] walkEach(CompressedMultiplex network, Worlds worlds, long key, int[] base) {
        SeedCascade walk = new SeedCascade(network, worlds);
        int[] gains = new int[network.nodeCount()];
        for (int node = 0; node < gains.length; node++) {
            walk.enter(key);
            walk.add(base);
            int before = walk.size();
            walk.add(node);
            gains[node] = walk.size() - before;
        }
        return gains;
    }

    private static int[] with(int[] base, int node) {
        return IntStream.concat(Arrays.stream(base), IntStream.of(node)).toArray();
    }

    private static int sweep(CompressedMultiplex network, int[] picks, int[] seeds) {
        CompressedTies ties = network.ties();
        boolean[] active = new boolean[network.nodeCount() + 1];
        Arrays.stream(seeds).forEach(seed -> active[seed] = true);
        int size = 0;
        int previous;
        do {
            previous = size;
            size = 0;
            for (int node = 0; node < network.nodeCount(); node++) {
                int votes = 0;
                for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                    votes += active[picks[channel]] ? network.votes(channel) : 0;
                }
                active[node] |= votes >= network.required(node);
                size += active[node] ? 1 : 0;
            }
        } while (size > previous);
        return size;
    }
}
