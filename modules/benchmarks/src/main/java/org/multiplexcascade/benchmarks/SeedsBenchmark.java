package org.multiplexcascade.benchmarks;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Persuasion;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.dispatch.EngineChoice;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.search.Leaders;
import org.multiplexcascade.core.seeds.SeedSearch;

/** Times the searches for seeds and for nodes to block. */
final class SeedsBenchmark {
    private static final int LARGE = 100_000;
    private static final int MANY = 50;
    private static final int FEW = 20;
    private static final RunOptions ONE_THREAD = Runs.SAMPLE.withThreads(1);

    private SeedsBenchmark() {}

    /** The search alone on one thread, as peers are timed, and then with the measuring on all threads. */
    static void printSearches() {
        MarkdownTable table =
                new MarkdownTable("Best 50 of 100,000", "Search: s", "With measuring: s", "Spread", "Guarantee");
        Multiplex twoLayers = Network.TWO_OR.generate(LARGE);
        printSearch(table, Network.ONE_LAYER.title(), Network.ONE_LAYER.generate(LARGE));
        printSearch(table, Network.TWO_OR.title(), twoLayers);
        printSearch(table, "The same at strength 0.5", twoLayers.withStrength(0.5));
        printSearch(
                table,
                "Independent by weight, 1 layer",
                Network.ONE_LAYER.generate(LARGE, Persuasion.INDEPENDENT_BY_WEIGHT));
        printSearch(table, Rule.COMMON_TIES.title(), Network.ONE_LAYER.generate(LARGE, Persuasion.independent(0.1)));
    }

    private static void printSearch(MarkdownTable table, String title, Multiplex multiplex) {
        CompressedMultiplex network = EngineChoice.network(multiplex);
        BitSet all = allOf(multiplex);
        double search = Runs.warmSeconds(() -> new SeedSearch(network, MANY, all, ONE_THREAD).choose(Monitor.NONE));
        long start = System.nanoTime();
        BestSeeds best = Cascades.bestSeeds(multiplex, MANY, Runs.SAMPLE, Monitor.NONE);
        table.row(
                title,
                search,
                Runs.secondsSince(start),
                (int) Math.round(best.spread(MANY - 1)),
                String.format(
                        Locale.ROOT,
                        "%.1f%%",
                        Math.floor(1000 * best.guarantee().orElseThrow().shareOfBest()) / 10));
    }

    static void printSpreads() {
        MarkdownTable table =
                new MarkdownTable("Network", "20 hubs: ms a world", "20 hubs: spread", "Best 20: s", "Best 20: spread");
        for (Network network : List.of(Network.ONE_LAYER, Network.TWO_HALF)) {
            Multiplex multiplex = network.generate(Network.USUAL_SIZE);
            int[] hubs = largestHubs(multiplex);
            double seconds = Runs.warmSeconds(() -> Cascades.spread(multiplex, hubs, ONE_THREAD, Monitor.NONE));
            double ofHubs =
                    Cascades.spread(multiplex, hubs, Runs.SAMPLE, Monitor.NONE).expectedSize();
            long start = System.nanoTime();
            double ofBest = Cascades.bestSeeds(multiplex, FEW, Runs.SAMPLE, Monitor.NONE)
                    .spread(FEW - 1);
            table.row(network.title(), 1000 * seconds / ONE_THREAD.samples(), ofHubs, Runs.secondsSince(start), ofBest);
        }
    }

    /** Both searches include their measuring, and have run before, so that neither pays for compiling what they share. */
    static void printBlocking(List<Network> networks) {
        MarkdownTable table =
                new MarkdownTable("Network", "Best 20 seeds: s", "Best 20 to block: s", "Spread", "Spread left");
        for (Network network : networks) {
            Multiplex multiplex = network.generate(Network.USUAL_SIZE);
            int[] all = IntStream.range(0, multiplex.nodeCount()).toArray();
            Supplier<BestSeeds> seeding = () -> Cascades.bestSeeds(multiplex, FEW, Runs.SAMPLE, Monitor.NONE);
            int[] seeds = IntStream.range(0, FEW).map(seeding.get()::node).toArray();
            Supplier<Blocking> blocking =
                    () -> Cascades.bestBlocking(multiplex, seeds, FEW, all, Runs.SAMPLE, Monitor.NONE);
            Blocking found = blocking.get();
            table.row(
                    network.title(),
                    Runs.warmSeconds(seeding),
                    Runs.warmSeconds(blocking),
                    (int) Math.round(found.spread(0)),
                    (int) Math.round(found.spread(FEW)));
        }
    }

    private static int[] largestHubs(Multiplex multiplex) {
        int[] audiences = new int[multiplex.nodeCount()];
        multiplex.forEachTie((listener, speaker, layer, weight) -> audiences[speaker]++);
        return Leaders.of(allOf(multiplex), FEW, node -> audiences[node]);
    }

    private static BitSet allOf(Multiplex multiplex) {
        BitSet all = new BitSet();
        all.set(0, multiplex.nodeCount());
        return all;
    }
}
