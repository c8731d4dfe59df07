package org.multiplexcascade.core.blocking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.core.testing.Shapes.SAMPLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.sampling.SamplingEngine;
import org.multiplexcascade.core.search.Appraisal;
import org.multiplexcascade.core.testing.Situation;

class BlockShortlistTest {
    @Example
    void keptWorldsShowJustTheSavingsOfWholeCascades() {
        RunOptions options = SAMPLE.withSamples(20);
        int compared = 0;
        for (int number = 0; number < 120; number++) {
            Situation situation = Situation.of(number, 80);
            Multiplex multiplex =
                    situation.multiplex().withProtocols(node -> Protocol.OR).withStepLimit(Integer.MAX_VALUE);
            int[] seeds = Arrays.stream(situation.seeds()).sorted().toArray();
            BlockedSpreads spreads = new BlockedSpreads(
                    EngineChoice.network(multiplex), seeds, new SamplingEngine(), options, Monitor.NONE);
            if (spreads.invariants.followsAnyLink()) {
                BitSet candidates = new BitSet();
                Arrays.stream(situation.others()).forEach(candidates::set);
                BlockShortlist shortlist = new BlockShortlist(spreads, 2, candidates, 5, Monitor.NONE);
                shortlist.keep(options.samples(), Monitor.NONE);
                int[] blocked = shortlist.nodes.stream().limit(number % 4).toArray();

                Appraisal kept = shortlist.appraise(blocked, Monitor.NONE);
                Appraisal whole = MarginalSavings.sample(spreads.invariants, seeds, blocked, options, Monitor.NONE);

                for (int node : shortlist.nodes.stream().toArray()) {
                    assertThat(kept.gain(node)).as("situation %d", number).isEqualTo(whole.gain(node));
                    assertThat(kept.scoreWith(node)).isEqualTo(whole.scoreWith(node));
                    compared += whole.gain(node) > 0 ? 1 : 0;
                }
            }
        }
        assertThat(compared).isGreaterThan(200);
    }

    /** The second bridge is always the slower, so nothing speaks for it until the first is blocked. */
    @Example
    void findsParallelBridgesInACascadeLargeEnoughForAShortlistOnAnyNumberOfThreads() {
        int firstOfCrowd = 1004;
        Multiplex.Builder builder = Multiplex.builder(firstOfCrowd + 1000, 2);
        builder.listen(1, 0, 0, 1).listen(2, 0, 0, 1).listen(3, 2, 0, 1);
        IntStream.range(4, firstOfCrowd).forEach(node -> builder.listen(node, node % 10 == 4 ? 0 : node - 1, 0, 1));
        for (int member = firstOfCrowd; member < firstOfCrowd + 1000; member++) {
            builder.listen(member, 1, 0, 1).listen(member, 3, 1, 1);
        }
        Multiplex multiplex = builder.build().withStrength(0.99);
        int[] all = IntStream.range(0, multiplex.nodeCount()).toArray();
        RunOptions options = SAMPLE.withSamples(2000);

        Blocking found = Cascades.bestBlocking(multiplex, new int[] {0}, 8, all, options.withThreads(1), Monitor.NONE);
        Blocking onThree =
                Cascades.bestBlocking(multiplex, new int[] {0}, 8, all, options.withThreads(3), Monitor.NONE);

        assertThat(found.nodes()).contains(1).containsAnyOf(2, 3).isEqualTo(onThree.nodes());
        assertThat(found.spread(8)).isLessThan(950);
    }
}
