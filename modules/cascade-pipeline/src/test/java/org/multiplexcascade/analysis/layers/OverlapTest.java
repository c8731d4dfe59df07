package org.multiplexcascade.analysis.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.EmptyLayerRule;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.RunOptions;

class OverlapTest {
    private static final int NODES = 7;
    private static final int LAYERS = 3;

    /** Overlaps are checked against plain sets, and the counts for AND against the cascades themselves. */
    @Test
    void randomNetworksGiveWhatSetsAndCascadesDo() {
        Random random = new Random(2);
        for (int round = 0; round < 60; round++) {
            List<Set<List<Integer>>> ties =
                    Stream.generate(() -> someTies(random)).limit(LAYERS).toList();
            Multiplex multiplex = build(ties, EmptyLayerRule.BLOCK);
            Overlap overlap = new Overlap(multiplex);
            List<Set<Integer>> nodes = ties.stream()
                    .map(layer -> layer.stream().flatMap(List::stream).collect(Collectors.toSet()))
                    .toList();
            assertThat(overlap.sharedTies(0, 2)).isEqualTo(jaccard(ties.get(0), ties.get(2)));
            assertThat(overlap.sharedNodes(2, 1)).isEqualTo(jaccard(nodes.get(2), nodes.get(1)));
            assertThat(overlap.layersOf(3))
                    .isEqualTo(nodes.stream().filter(layer -> layer.contains(3)).count());
            for (int asked = 1; asked <= LAYERS; asked++) {
                Protocol protocol = Protocol.atLeast(asked);
                Multiplex asking = multiplex.withProtocols(node -> protocol);
                assertThat(overlap.listenersIn(asked))
                        .isEqualTo(IntStream.range(0, NODES)
                                .filter(asking::canActivate)
                                .count());
                assertThat(overlap.startersIn(asked)).isEqualTo(starters(asking));
            }
            assertThat(overlap.startersIgnoringMissingLayers())
                    .isEqualTo(starters(build(ties, EmptyLayerRule.IGNORE).withProtocols(node -> Protocol.AND)));
        }
    }

    private static Set<List<Integer>> someTies(Random random) {
        return random.ints(3 + random.nextInt(20), 0, NODES)
                .mapToObj(listener -> List.of(listener, (listener + 1 + random.nextInt(3)) % NODES))
                .collect(Collectors.toSet());
    }

    private static Multiplex build(List<Set<List<Integer>>> ties, EmptyLayerRule rule) {
        Multiplex.Builder builder = Multiplex.builder(NODES, LAYERS).emptyLayers(rule);
        IntStream.range(0, LAYERS)
                .forEach(layer -> ties.get(layer).forEach(tie -> builder.listen(tie.get(0), tie.get(1), layer, 1)));
        return builder.build();
    }

    private static long starters(Multiplex multiplex) {
        NodeValues centralities =
                Cascades.centrality(multiplex, RunOptions.defaults().withMethod(Method.EXACT), Monitor.NONE);
        return IntStream.range(0, NODES)
                .filter(node -> centralities.value(node) > 1 + 1e-9)
                .count();
    }

    private static double jaccard(Set<?> one, Set<?> other) {
        return one.stream().filter(other::contains).count()
                / (double)
                        Stream.concat(one.stream(), other.stream()).distinct().count();
    }
}
