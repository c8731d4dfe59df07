package org.multiplexcascade.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.wording.Words;

/** What a picture says: a value for each node, any seeds, blocked nodes and fired ties, and the words that explain them. */
public final class Picture {
    private static final int MOST_NAMES = 3;

    public final MappedNetwork network;
    public final String title;
    public final String caption;
    /** Where a playback stands; empty in a picture of the whole result. */
    public final String moment;

    public final Scale scale;
    public final List<FiredTie> fired;
    /** Sentences for the legend. */
    public final List<String> notes = new ArrayList<>();

    /** The network's own, or that with more nodes blocked. */
    private final Multiplex multiplex;

    private final BitSet seeds = new BitSet();
    private final double[] values;
    /** Kept, as each layer of a picture asks for it. */
    private volatile int @Nullable [] byProminence;

    private Picture(
            MappedNetwork network,
            Multiplex multiplex,
            String title,
            String finding,
            Scale scale,
            double[] values,
            List<FiredTie> fired) {
        this.network = network;
        this.multiplex = multiplex;
        this.title = title;
        this.scale = scale;
        this.values = values;
        this.fired = fired;
        moment = "";
        int[] blocked = IntStream.range(0, values.length)
                .filter(node ->
                        multiplex.isBlocked(node) && !network.multiplex().isBlocked(node))
                .toArray();
        caption = !showsResult()
                ? "A line joins two nodes that are tied, whichever way."
                : finding + network.paceInWords().map(words -> " " + words).orElse("")
                        + (blocked.length == 0
                                ? ""
                                : " Chosen for blocking: " + Words.quotedList(network.labels(blocked), MOST_NAMES)
                                        + ".")
                        + " " + network.directionInWords();
    }

    /** One frame of the whole's playback. */
    Picture(Picture whole, String moment, Scale scale, double[] values, List<FiredTie> fired) {
        network = whole.network;
        multiplex = whole.multiplex;
        title = whole.title;
        caption = whole.caption;
        seeds.or(whole.seeds);
        notes.addAll(whole.notes);
        this.moment = moment;
        this.scale = scale;
        this.values = values;
        this.fired = fired;
    }

    /** The layers alone, with no result. */
    public static Picture ofLayers(MappedNetwork network) {
        return new Picture(
                network,
                network.multiplex(),
                Words.count(network.layers().size(), "layer") + " among " + Words.count(network.nodeCount(), "node"),
                "",
                Scale.NONE,
                new double[network.nodeCount()],
                List.of());
    }

    /** The chances in a multiplex that is the network's own, but may have more nodes blocked. */
    public static Picture ofCascade(
            MappedNetwork network, Multiplex multiplex, int[] seeds, Spread spread, RunOptions options) {
        double[] chances = Ranks.array(spread.probabilities());
        OptionalInt limit = multiplex.stepLimit();
        Picture picture = new Picture(
                network,
                multiplex,
                "Cascade from " + Words.quotedList(network.labels(seeds), MOST_NAMES),
                ResultWords.describe(spread, network.unit()) + " " + method(spread.provenance(), options),
                Scale.ofChances(
                        limit.isPresent()
                                ? "Chance of being active by step " + limit.getAsInt()
                                : "Chance of ending up active",
                        chances),
                whereReached(chances),
                List.of());
        if (spread.provenance().accuracy() == Accuracy.SAMPLED
                && Arrays.stream(chances).anyMatch(chance -> chance == 0)) {
            picture.notes.add("A node that no sample reached may still have a small chance.");
        }
        return picture.from(seeds);
    }

    /** One cascade, with the nodes coloured by step and the ties that fired. */
    public static Picture ofTrace(MappedNetwork network, Trace trace, String finding) {
        int[] seeds = IntStream.range(0, network.nodeCount())
                .filter(node -> trace.stepOf(node) == 0)
                .toArray();
        Picture picture = new Picture(
                network,
                network.multiplex(),
                "One cascade from " + Words.quotedList(network.labels(seeds), MOST_NAMES),
                finding,
                Scale.ofSteps(trace.lastStep()),
                IntStream.range(0, network.nodeCount())
                        .mapToDouble(node -> trace.stepOf(node) < 0 ? Double.NaN : trace.stepOf(node))
                        .toArray(),
                FiredTie.of(trace, network.nodeCount(), 0, trace.lastStep()));
        return picture.from(seeds);
    }

    public static Picture ofCentrality(MappedNetwork network, NodeValues values, RunOptions options) {
        return ofCentrality(network, Ranks.array(values), method(values.provenance(), options));
    }

    /** On a scale from 1, the centrality of a node that reaches nobody, to the highest. With values it starts at 0. */
    private static Picture ofCentrality(MappedNetwork network, double[] values, String method) {
        double highest = Arrays.stream(values).max().orElse(1);
        Unit unit = network.unit();
        String meaning = unit.name
                .map(name -> "How much in " + name + " is reached, on average, when each node alone is the seed. ")
                .orElse("How many of the " + Words.count(values.length, "node")
                        + " end up active, on average, when each alone is the seed. ");
        Scale scale = unit.name.isPresent()
                ? Scale.linear(unit.titled("Reached"), 0, highest > 0 ? highest : 1)
                : Scale.linear("Nodes reached, itself included", 1, Math.max(2, highest));
        return new Picture(
                network, network.multiplex(), "Cascade centrality", meaning + method, scale, values, List.of());
    }

    private Picture from(int[] chosen) {
        Arrays.stream(chosen).forEach(seeds::set);
        network.unit().name.ifPresent(name -> notes.add("Totals are in " + name + "."));
        return this;
    }

    /** A caption has no room for how exact values were found. */
    private static String method(Provenance provenance, RunOptions options) {
        return provenance.accuracy() == Accuracy.EXACT ? "Exact." : ResultWords.describe(provenance, options);
    }

    static double[] whereReached(double[] chances) {
        return Arrays.stream(chances)
                .map(chance -> chance > 0 ? chance : Double.NaN)
                .toArray();
    }

    /** If not, nodes take their layer's colour. */
    public boolean showsResult() {
        return !scale.equals(Scale.NONE);
    }

    public int[] seeds() {
        return seeds.stream().toArray();
    }

    public boolean isSeed(int node) {
        return seeds.get(node);
    }

    public boolean isBlocked(int node) {
        return multiplex.isBlocked(node);
    }

    /** Not a number for a node that is not reached. */
    public double value(int node) {
        return values[node];
    }

    /** Seeds first, then blocked nodes, then from the darkest colour down. */
    public int[] byProminence() {
        if (byProminence == null) {
            byProminence = rank();
        }
        return byProminence.clone();
    }

    private int[] rank() {
        double[] prominence = new double[values.length];
        Arrays.setAll(prominence, node -> Double.isNaN(values[node]) ? -1 : scale.share(values[node]));
        IntStream.range(0, values.length).filter(this::isBlocked).forEach(node -> prominence[node] = 2);
        seeds.stream().forEach(node -> prominence[node] = 3);
        return Ranks.descending(Ranks.withoutNoise(prominence));
    }
}
