package org.multiplexcascade.core.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.multiplexcascade.core.EmptyLayerRule;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.testing.Blueprint;
import org.multiplexcascade.core.testing.Blueprint.GivenTie;

class FrontierSweepTest {
    private static final List<Protocol> JOINT =
            List.of(Protocol.AND, Protocol.atLeast(2), Protocol.share(0.4), Protocol.share(0.7));

    @Property(tries = 200, seed = "28", shrinking = ShrinkingMode.OFF)
    void takingOverFromClimbingChangesNoSize(@ForAll long seed, @ForAll boolean withSeeds) {
        Random random = new Random(seed);
        WorldInvariants invariants = new WorldInvariants(withoutCycles(random, 3), Monitor.NONE);
        int nodeCount = invariants.network().nodeCount();
        int[] seeds = random.ints(withSeeds ? 2 : 0, nodeCount / 2, nodeCount).toArray();
        AllCascades cascades = new AllCascades(invariants, seeds, new Cancellation());

        for (int world = 0; world < 4; world++) {
            long key = Worlds.key(seed, world);
            PlainWorld plain = new PlainWorld(invariants, key);
            assertThat(cascades.measure(key)).isEqualTo(plain.gains(seeds));
            assertThat(cascades.sizeOfSeedsCascade()).isEqualTo(plain.size(Arrays.stream(seeds)));
        }

        Statistics.collect(withSeeds, cascades.worldsSwept() > 0);
        Statistics.coverage(swept -> {
            swept.check(false, true).count(count -> count >= 30);
            swept.check(true, true).count(count -> count >= 20);
        });
    }

    @Property(tries = 200, seed = "29", shrinking = ShrinkingMode.OFF)
    void wideFrontiersMatchAPlainSimulationToo(@ForAll long seed) {
        Random random = new Random(seed);
        CompressedMultiplex network = withoutCycles(random, 1 << random.nextInt(8));
        WorldInvariants invariants = new WorldInvariants(network, Monitor.NONE);
        int[] picks = new int[network.ties().channelCount()];
        int[] weights = new int[network.nodeCount()];
        int[] sizes = new int[network.nodeCount()];
        invariants.pickLive(seed, picks);
        network.worth().copyUnitsTo(weights);
        Closure closure = new PickClosure(network, new ReversePicks(network.ties()), weights);
        FrontierSweep sweep =
                new FrontierSweep(network, invariants.frontiers(), closure, picks, weights, new Cancellation());

        assertThat(sweep.measure(sizes, 0)).isEqualTo(sizes.length <= Long.SIZE);
        assertThat(sweep.measure(sizes, Long.MAX_VALUE)).isTrue();
        assertThat(sizes).isEqualTo(new PlainWorld(invariants, seed).gains());
    }

    @Property(tries = 200, seed = "30", shrinking = ShrinkingMode.OFF)
    void aNetworkWithACycleHasNoFrontiers(@ForAll long seed) {
        Random random = new Random(seed);
        List<GivenTie> ties = new ArrayList<>();
        int[] nodes = shuffled(random, 30);
        for (int place = 1; place < nodes.length; place++) {
            ties.add(new GivenTie(nodes[place], nodes[place - 1], 0, 1));
        }
        assertThat(Frontiers.of(blueprint(random, ties, 30, 2).compress().ties()))
                .isNotNull();

        ties.add(new GivenTie(nodes[random.nextInt(15)], nodes[15 + random.nextInt(15)], 1, 1));

        assertThat(Frontiers.of(blueprint(random, ties, 30, 2).compress().ties()))
                .isNull();
    }

    /** Nodes listen to some of the few before them, in an order that their numbers do not show. */
    private static CompressedMultiplex withoutCycles(Random random, int span) {
        int[] nodes = shuffled(random, random.nextBoolean() ? 64 * (1 + random.nextInt(4)) : 10 + random.nextInt(300));
        int layerCount = 2 + random.nextInt(3);
        List<GivenTie> ties = new ArrayList<>();
        for (int place = 1; place < nodes.length; place++) {
            for (int tie = 0; tie < 3 * layerCount; tie++) {
                int speaker = nodes[Math.max(0, place - 1 - random.nextInt(span))];
                ties.add(new GivenTie(nodes[place], speaker, random.nextInt(layerCount), 1 + random.nextInt(3)));
            }
        }
        CompressedMultiplex network =
                blueprint(random, ties, nodes.length, layerCount).compress();
        return PlainWorld.withStakes(network.withStrength(random.nextInt(4) == 0 ? 0.97 : 1), random);
    }

    private static Blueprint blueprint(Random random, List<GivenTie> ties, int nodeCount, int layerCount) {
        double jointShare = random.nextInt(4) / 4.0;
        Protocol[] protocols = new Protocol[nodeCount];
        Arrays.setAll(
                protocols,
                node -> random.nextDouble() < jointShare ? JOINT.get(random.nextInt(JOINT.size())) : Protocol.OR);
        double[] importances = random.ints(layerCount, 1, 4).asDoubleStream().toArray();
        return new Blueprint(ties, protocols, importances, WeightRule.NORMALISE, EmptyLayerRule.IGNORE);
    }

    private static int[] shuffled(Random random, int nodeCount) {
        int first = random.nextInt(1000) * nodeCount;
        return Arrays.stream(WorldInvariants.shuffle(IntStream.range(first, first + nodeCount)))
                .map(node -> node - first)
                .toArray();
    }
}
