package org.multiplexcascade.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.io.ImportException;
import org.multiplexcascade.layers.MappingException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the tables of the manual's performance page. */
@Command(name = "benchmarks", description = "Measures Multiplex Cascade. Use a machine that does nothing else.")
public final class Benchmarks {
    private static final Map<String, String> TWO_STEPS = Map.of("steps", "2");

    private Benchmarks() {}

    /** Runs one of the commands. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }

    @Command(description = "What users wait for most, in one sitting. Run it in the checkout's folder.")
    void summary() throws IOException, ImportException, MappingException, RunnerException, InterruptedException {
        seeds();
        block(List.of(Network.TWO_OR));
        scaling(Network.TWO_OR);
        printWorlds(List.of(Network.TWO_OR.name(), Network.TWO_HALF.name(), Network.MIXED_CHAIN.name()));
        GephiComparison.print(List.of(Network.MIXED_CHAIN.name()));
        start();
    }

    @Command(description = "One cascade from every node, beside a plain simulation and the floor (JMH).")
    void worlds(@Mixin Selection selection) throws ImportException, MappingException, RunnerException {
        printWorlds(selection.sources());
    }

    private static void printWorlds(List<String> sources) throws ImportException, MappingException, RunnerException {
        MarkdownTable table =
                new MarkdownTable("Network", "ms a world", "Plain, ms", "Floor, ms", "Times plain", "Times floor");
        for (String source : sources) {
            int nodeCount = Sources.load(source).nodeCount();
            double world = millis("world", source);
            double plain = millis("plain", source) * nodeCount / WorldBenchmark.PLAIN_SEEDS;
            double floor = millis("floor", source);
            table.row(Sources.title(source), world, plain, floor, plain / world, world / floor);
        }
    }

    @Command(description = "A world at the tipping strength and one of two steps, beside their rivals (JMH).")
    void rules(@Mixin Selection selection) throws ImportException, MappingException, RunnerException {
        MarkdownTable table = new MarkdownTable(
                "Network",
                "Tipping strength",
                "Found in, s",
                "ms a world at 1",
                "ms at tipping",
                "2 steps, ms",
                "2 steps plain, ms");
        for (String source : selection.sources()) {
            Multiplex multiplex = Sources.load(source);
            long start = System.nanoTime();
            String tipping = Double.toString(Cascades.tippingStrength(multiplex, Monitor.NONE));
            table.row(
                    Sources.title(source),
                    tipping,
                    Runs.secondsSince(start),
                    millis("world", source),
                    millis("world", source, Map.of("strength", tipping)),
                    millis("world", source, TWO_STEPS),
                    millis("plain", source, TWO_STEPS) * multiplex.nodeCount() / WorldBenchmark.PLAIN_SEEDS);
        }
    }

    @Command(description = "A world under the independent cascade, and under ranges of thresholds (JMH).")
    void persuasion() throws RunnerException {
        MarkdownTable table = new MarkdownTable("Rule", "Mean centrality", "ms a world", "Plain, ms", "Times plain");
        for (Rule rule : EnumSet.complementOf(EnumSet.of(Rule.PAPER))) {
            NodeValues centralities = Cascades.centrality(rule.generate(), Runs.SAMPLE.withSamples(200), Monitor.NONE);
            double mean = IntStream.range(0, centralities.size())
                    .mapToDouble(centralities::value)
                    .average()
                    .orElseThrow();
            Map<String, String> chosen = Map.of("rule", rule.name());
            double world = millis("world", "", chosen);
            if (rule.isRange()) {
                double plain = millis("plain", "", chosen) * Network.USUAL_SIZE / WorldBenchmark.PLAIN_SEEDS;
                table.row(rule.title(), mean, world, plain, plain / world);
            } else {
                table.row(rule.title(), mean, world, "", "");
            }
        }
    }

    @Command(description = "Time, memory and a second thread, from 10,000 to a million nodes.")
    void scaling(@Parameters(paramLabel = "NETWORK", defaultValue = "TWO_OR") Network network) {
        Scaling.print(network);
    }

    @Command(description = "The snapshot beside the import, and the default run beside Gephi's betweenness.")
    void gephi(@Mixin Selection selection) throws IOException, ImportException, MappingException {
        GephiComparison.print(selection.sources());
    }

    @Command(description = "The search for the best seeds, and the spread of the 20 largest hubs.")
    void seeds() {
        SeedsBenchmark.printSearches();
        SeedsBenchmark.printSpreads();
    }

    @Command(description = "A fit to simulated adoption, in 3 layers over 20 periods.")
    void fit(@Parameters(paramLabel = "NODES", defaultValue = "100000") int nodes) {
        FitBenchmark.print(nodes);
    }

    @Command(description = "The search for the best 20 nodes to block, beside that for the best 20 seeds.")
    void block(@Parameters(paramLabel = "NETWORK", defaultValue = "TWO_OR", arity = "0..*") List<Network> networks) {
        SeedsBenchmark.printBlocking(networks);
    }

    @Command(description = "A small command from start to end. Run it in the checkout's folder.")
    void start() throws IOException, InterruptedException {
        StartUp.print();
    }

    @Command(description = "Prints a generated network as CSV, to measure other tools on it.")
    void ties(
            @Parameters(paramLabel = "NETWORK", description = "${COMPLETION-CANDIDATES}") Network network,
            @Parameters(paramLabel = "NODES", defaultValue = "10000") int nodes) {
        Sources.writeTies(network.generate(nodes), new PrintWriter(System.out, false, StandardCharsets.UTF_8));
    }

    private static double millis(String method, String source) throws RunnerException {
        return millis(method, source, Map.of());
    }

    private static double millis(String method, String source, Map<String, String> rules) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        rules.forEach(options::param);
        options.include(WorldBenchmark.class.getName() + "." + method)
                .param("source", source)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }
}
