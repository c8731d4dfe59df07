package org.multiplexcascade.core.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multiplexcascade.core.testing.Shapes.SAMPLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Guarantee;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Persuasion;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.testing.Blueprint;
import org.multiplexcascade.core.testing.Shapes;
import org.multiplexcascade.core.testing.StatedRule;

class ReverseSearchTest {
    private static final int SMALL = 8;

    /** Any weights, strengths, independent ties, values and step limit, with the last node often blocked. */
    private static Multiplex underOr(int number, int nodeCount) {
        Random random = new Random(1_000_003L * number);
        Blueprint blueprint = Blueprint.random(random, nodeCount);
        StatedRule[] rules = new StatedRule[number % 2 * nodeCount];
        Arrays.setAll(
                rules,
                node -> random.nextBoolean()
                        ? new StatedRule(StatedRule.Form.COINS_BY_WEIGHT, 0, 0)
                        : new StatedRule(StatedRule.Form.COINS, random.nextInt(6) / 5.0, 0));
        double[] values = random.ints(nodeCount, 0, 9).asDoubleStream().toArray();
        return (number % 3 == 0 ? blueprint.weakened(random) : blueprint)
                .build(rules)
                .withProtocols(node -> Protocol.OR)
                .withBlocked(random.nextBoolean() ? new int[] {nodeCount - 1} : new int[0])
                .withValues(random.nextBoolean() ? values : null)
                .withStepLimit(number % 5 == 0 ? 1 + random.nextInt(3) : Integer.MAX_VALUE);
    }

    /** All but the first and the last node. */
    private static BitSet candidates(Multiplex multiplex) {
        BitSet candidates = new BitSet();
        candidates.set(1, multiplex.nodeCount() - 1);
        return candidates;
    }

    @Example
    void seedsCoverSetsAsOftenAsTheyActivateRootsAlsoWhenOneIsSettled() {
        for (int number = 0; number < 60; number++) {
            Multiplex multiplex = underOr(number, number < 40 ? SMALL : 60);
            CompressedMultiplex network = EngineChoice.network(multiplex);
            Terrain terrain = new Terrain(network, candidates(multiplex));
            BitSet open = new BitSet();
            open.set(number % 4 == 0 ? 2 : 1, 3);
            terrain.settle(number % 4 == 0 ? new int[] {1} : new int[0]);
            int count = 60_000;
            SetSample sample = SetSample.unknown(multiplex.nodeCount())
                    .drawAlike(count, Integer.MAX_VALUE, terrain, SAMPLE, Monitor.NONE)
                    .orElseThrow();
            Coverage coverage = new Coverage(sample, network.ties(), open, 2, Monitor.NONE);
            coverage.chooseGreedily(open.cardinality(), 1);

            double all = IntStream.range(0, multiplex.nodeCount())
                    .mapToDouble(multiplex::value)
                    .sum();
            Spread spread = Cascades.spread(multiplex, new int[] {1, 2}, RunOptions.defaults(), Monitor.NONE);
            double error = Math.hypot(spread.standardError(), Math.sqrt(all * spread.expectedSize() / count));
            assertThat(all * coverage.covered() / count)
                    .as("network %d", number)
                    .isCloseTo(spread.expectedSize(), within(4 * error));
        }
    }

    /** So few samples make both ends of the guarantee noisy, and with one seed nothing else slackens it. */
    @Example
    void theGuaranteeHoldsAgainstBruteForceAndIsNotEmpty() {
        int runs = 0;
        int lowCeilings = 0;
        int broken = 0;
        double shares = 0;
        for (int number = 0; number < 60; number++) {
            Multiplex multiplex = underOr(number, SMALL).withStepLimit(Integer.MAX_VALUE);
            int k = 1 + number / 2 % 3;
            double best = bruteForce(multiplex, k);
            for (int trial = 0; trial < 5; trial++, runs++) {
                RunOptions options = SAMPLE.withSamples(100).withThreads(1).withRandomSeed(runs);
                BestSeeds found = Cascades.bestSeeds(
                        multiplex, k, candidates(multiplex).stream().toArray(), options, Monitor.NONE);
                Guarantee guarantee = found.guarantee().orElseThrow();
                double reached = exactSpread(
                        multiplex, IntStream.range(0, k).map(found::node).toArray());
                lowCeilings += guarantee.ceiling() < best - 1e-9 ? 1 : 0;
                broken += reached < guarantee.shareOfBest() * best - 1e-9 ? 1 : 0;
                shares += guarantee.shareOfBest();
            }
        }
        assertThat(lowCeilings).isLessThanOrEqualTo(runs / 40);
        assertThat(broken).isLessThanOrEqualTo(runs / 20);
        assertThat(shares / runs).isGreaterThan(0.7);
    }

    @Example
    void itsOwnSeedsComeNearBruteForceAndItsCeilingIsJustAbove() {
        for (int number = 0; number < 18; number++) {
            Multiplex multiplex = underOr(number, SMALL).withStepLimit(Integer.MAX_VALUE);
            int k = 1 + number / 2 % 3;
            double best = bruteForce(multiplex, k);

            ReverseSearch search = search(multiplex, k, SAMPLE);

            assertThat(search.seeds()).hasSize(k).doesNotHaveDuplicates().doesNotContain(0, SMALL - 1);
            assertThat(exactSpread(multiplex, search.seeds())).isGreaterThan(0.97 * best);
            assertThat(search.ceiling()).isBetween(best - 1e-9, (k == 1 ? 1.03 : 1.6) * best);
        }
    }

    /** Sets from the ring hold all of it, so its seed is settled before the stars are told apart. */
    @Example
    void findsSmallCascadesBesideAGiantOnAnyNumberOfThreads() {
        int ring = 4000;
        int stars = 40;
        Multiplex.Builder builder = Multiplex.builder(ring + stars * 50, 2).persuasion(Persuasion.independent(1));
        IntStream.range(0, ring).forEach(node -> builder.listen(node, (node + 1) % ring, 0, 1));
        for (int star = 0; star < stars; star++) {
            for (int ray = 1; ray < (star < 3 ? 50 : 10); ray++) {
                builder.listen(ring + 50 * star + ray, ring + 50 * star, 1, 1);
            }
        }
        Multiplex multiplex = builder.build();

        ReverseSearch search = search(multiplex, 4, SAMPLE.withThreads(1));
        ReverseSearch onThree = search(multiplex, 4, SAMPLE.withThreads(3));

        assertThat(search.seeds()[0]).isLessThan(ring);
        assertThat(search.seeds()).contains(ring, ring + 50, ring + 100);
        assertThat(search.ceiling()).isBetween(ring + 150.0, 1.1 * ring + 150);
        assertThat(onThree.seeds()).isEqualTo(search.seeds());
        assertThat(onThree.topAlone()).isEqualTo(search.topAlone());
        assertThat(onThree.ceiling()).isEqualTo(search.ceiling());
    }

    /** A giant cascade among many small ones, so that seeds are settled and long walks are cut. */
    @Example
    void theCeilingStaysAboveTheSpreadAndNearItWhereWalksAreCut() {
        Multiplex multiplex = Shapes.sparse(6000, 2).withStrength(0.6);

        ReverseSearch search = search(multiplex, 16, SAMPLE);

        Spread spread = Cascades.spread(multiplex, search.seeds(), SAMPLE.withSamples(1000), Monitor.NONE);
        assertThat(search.isTrusted()).isTrue();
        assertThat(search.ceiling()).isBetween(spread.upper(), 1.4 * spread.expectedSize());
    }

    @Example
    void thereIsNoGuaranteeWhereANodeMayNeedTwoTies() {
        Multiplex.Builder counting = Shapes.complete(5, 1, 1).persuasion(Persuasion.neighbours(2));
        Multiplex oneAnd = Shapes.path(5, 2).withProtocols(node -> node == 2 ? Protocol.AND : Protocol.OR);

        assertThat(Cascades.bestSeeds(counting.build(), 2, SAMPLE, Monitor.NONE).guarantee())
                .isEmpty();
        assertThat(Cascades.bestSeeds(oneAnd, 2, SAMPLE, Monitor.NONE).guarantee())
                .isEmpty();
    }

    private static ReverseSearch search(Multiplex multiplex, int k, RunOptions options) {
        return ReverseSearch.run(EngineChoice.network(multiplex), k, candidates(multiplex), options, Monitor.NONE);
    }

    private static double bruteForce(Multiplex multiplex, int k) {
        return IntStream.range(0, 1 << (SMALL - 2))
                .filter(set -> Integer.bitCount(set) == k)
                .mapToDouble(set -> exactSpread(
                        multiplex,
                        BitSet.valueOf(new long[] {2L * set}).stream().toArray()))
                .max()
                .orElseThrow();
    }

    private static double exactSpread(Multiplex multiplex, int[] seeds) {
        return Cascades.spread(multiplex, seeds, Shapes.EXACT, Monitor.NONE).expectedSize();
    }
}
