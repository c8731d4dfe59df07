package org.multiplexcascade.analysis.seeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.mapping.Unit;

class SeedComparisonTest {
    @Test
    void everySetStatesTheIntervalOfItsOwnSpread() {
        Multiplex.Builder ring = Multiplex.builder(30, 1);
        for (int node = 0; node < 30; node++) {
            ring.listen(node, (node + 1) % 30, 0, 1).listen((node + 1) % 30, node, 0, 1);
        }
        Multiplex network = ring.build();
        RunOptions options = RunOptions.defaults().withMethod(Method.SAMPLE).withSamples(40);
        SeedComparison seeds = new SeedComparison(
                network, 2, IntStream.range(0, network.nodeCount()).toArray(), options, Monitor.NONE);

        for (SeedSet set : new SeedSet[] {seeds.steps.get(0), seeds.best, seeds.byDegree, seeds.byCentrality}) {
            Spread spread = Cascades.spread(network, set.seeds, options, Monitor.NONE);
            assertThat(spread.upper()).isNotCloseTo(set.spread + 1.96 * set.standardError, within(0.1));
            assertThat(set.describeSpread(new Unit(Optional.empty(), 1, 1)))
                    .endsWith(
                            String.format(Locale.ROOT, "(95%% interval %.2f to %.2f)", spread.lower(), spread.upper()));
        }
    }

    /** The hub of a star reaches all of it for certain, and nobody else does. */
    @Test
    void theGuaranteeIsStatedUnderOrAndNotUnderAnd() {
        Multiplex.Builder stars = Multiplex.builder(40, 2);
        for (int node = 0; node < 40; node++) {
            stars.listen(node, node < 30 ? 0 : 30, 0, 1).listen(node, node < 30 ? 0 : 30, 1, 1);
        }
        Multiplex underOr = stars.build();
        int[] all = IntStream.range(0, 40).toArray();
        RunOptions options = RunOptions.defaults();

        SeedComparison sure = new SeedComparison(underOr, 1, all, options, Monitor.NONE);
        SeedComparison unsure =
                new SeedComparison(underOr.withProtocols(node -> Protocol.AND), 1, all, options, Monitor.NONE);

        assertThat(sure.guarantee.orElseThrow().ceiling()).isBetween(30.0, 30.3);
        assertThat(sure.describe(options))
                .containsPattern(
                        "With 95% confidence, these seeds spread at least 99\\.\\d% as far as the best possible");
        assertThat(unsure.describe(options)).doesNotContain("confidence");
    }

    /** So few samples let a search go astray often. */
    @Test
    void theBestSeedsNeverMeasureWorseThanAnObviousChoice() {
        int borrowed = 0;
        for (int number = 0; number < 20; number++) {
            Random random = new Random(number);
            Multiplex.Builder builder = Multiplex.builder(40, 2);
            for (int tie = 0; tie < 200; tie++) {
                builder.listen(random.nextInt(40), random.nextInt(1 + random.nextInt(40)), tie % 2, 1);
            }
            Multiplex network = builder.build().withStrength(0.5);
            RunOptions options = RunOptions.defaults().withMethod(Method.SAMPLE).withSamples(4);

            SeedComparison seeds =
                    new SeedComparison(network, 3, IntStream.range(0, 40).toArray(), options, Monitor.NONE);

            assertThat(seeds.best.spread)
                    .isGreaterThanOrEqualTo(Math.max(seeds.byDegree.spread, seeds.byCentrality.spread));
            for (SeedSet step : seeds.steps) {
                assertThat(step.spread)
                        .isEqualTo(Cascades.spread(network, step.seeds, options, Monitor.NONE)
                                .expectedSize());
            }
            for (SeedSet rival : new SeedSet[] {seeds.byDegree, seeds.byCentrality}) {
                assertThat(rival.spread)
                        .isEqualTo(Cascades.spread(network, rival.seeds, options, Monitor.NONE)
                                .expectedSize());
            }
            borrowed += seeds.describe(options).contains("obvious choice") ? 1 : 0;
        }
        assertThat(borrowed).isBetween(1, 19);
    }
}
