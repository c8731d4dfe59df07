package org.multiplexcascade.core.seeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.core.testing.Shapes.SAMPLE;

import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.search.BeamSearch;
import org.multiplexcascade.core.testing.Shapes;
import org.multiplexcascade.core.testing.Situation;
import org.multiplexcascade.core.world.WorldInvariants;

class ShortlistingTest {
    @Example
    void aShortlistGainsJustWhatAllNodesTogetherShow() {
        RunOptions options = SAMPLE.withSamples(12);
        for (int number = 0; number < 60; number++) {
            Situation situation = Situation.of(number, 60);
            WorldInvariants invariants = new WorldInvariants(EngineChoice.network(situation.multiplex()), Monitor.NONE);

            MarginalGains all = new MarginalGains(invariants, situation.seeds(), options, Monitor.NONE);
            ShortlistGains few = new ShortlistGains(
                    invariants, situation.seeds(), situation.others(), new double[60], options, Monitor.NONE);

            for (int node : situation.others()) {
                assertThat(few.gain(node)).as("situation %d", number).isEqualTo(all.gain(node));
                assertThat(few.scoreWith(node)).isEqualTo(all.spread() + all.gain(node));
            }
        }
    }

    /** A hundred stars each beat both keys, whose crowd needs the two together. */
    @Example
    void findsAPairThatIsWorthNothingApart() {
        Multiplex.Builder builder = Multiplex.builder(1102, 2);
        IntStream.range(0, 1000).forEach(node -> builder.listen(node, node / 10 * 10, 0, 1));
        for (int member = 1000; member < 1100; member++) {
            builder.protocol(member, Protocol.AND).listen(member, 1100, 0, 1).listen(member, 1101, 1, 1);
        }

        assertThat(choose(builder.build(), 4, SAMPLE.withSamples(200))).contains(1100, 1101);
    }

    @Example
    void choosesTheSameOnAnyNumberOfThreads() {
        Multiplex multiplex = Shapes.sparse(300, 2).withProtocols(node -> node % 2 == 0 ? Protocol.AND : Protocol.OR);
        RunOptions options = SAMPLE.withSamples(200);

        assertThat(choose(multiplex, 5, options.withThreads(3)))
                .doesNotHaveDuplicates()
                .isEqualTo(choose(multiplex, 5, options.withThreads(1)));
    }

    private static int[] choose(Multiplex multiplex, int k, RunOptions options) {
        BitSet all = new BitSet();
        all.set(0, multiplex.nodeCount());
        WorldInvariants invariants = new WorldInvariants(EngineChoice.network(multiplex), Monitor.NONE);
        return new BeamSearch(all, 4, new Shortlisting(invariants, k, all, options)::appraise).choose(k, Monitor.NONE);
    }
}
