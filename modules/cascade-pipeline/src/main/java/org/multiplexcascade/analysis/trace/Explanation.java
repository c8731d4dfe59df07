package org.multiplexcascade.analysis.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Routes;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** Why the seeds give each node its chance. One sampling run answers for all nodes, and after it each answer is instant. */
public final class Explanation {
    private static final int MOST_NAMED = 5;
    private static final int MOST_LAYERS_LISTED = 30;

    public final Routes routes;
    private final MappedNetwork network;
    private final int[] seeds;
    private final RunOptions options;

    /** Samples, so do not call it on the Swing thread. */
    public Explanation(MappedNetwork network, int[] seeds, RunOptions options, Monitor monitor) {
        this.network = network;
        this.seeds = seeds;
        this.options = options;
        routes = Cascades.routes(network.multiplex().withValues(null), seeds, options, monitor);
    }

    /** Sentences on how often the node is reached, and through which neighbours and layers most often. */
    public List<String> why(int node) {
        String name = Words.quote(network.nodeLabel(node));
        if (Arrays.stream(seeds).anyMatch(seed -> seed == node)) {
            return List.of(name + " is a seed.");
        }
        if (network.multiplex().isBlocked(node)) {
            return List.of(name + " is blocked.");
        }
        if (!network.multiplex().canActivate(node)) {
            return List.of(name
                    + " can never activate: too few of its layers can say yes, even if all its neighbours are active.");
        }
        if (routes.chance(node) == 0) {
            return List.of(name + " was not reached in " + cascades() + ".");
        }
        return List.of(
                name + " was reached in " + (isCertain() ? "" : percent(routes.chance(node)) + " of ") + cascades()
                        + ".",
                "When it was, it was set off by "
                        + ways(
                                node,
                                routes.neighbours(node),
                                network::nodeLabel,
                                other -> routes.throughNeighbour(node, other))
                        + ".",
                "The layers that said yes were "
                        + ways(
                                node,
                                layersBy(layer -> routes.throughLayer(node, layer)),
                                this::layerName,
                                layer -> routes.throughLayer(node, layer))
                        + ".");
    }

    /** How often the neighbour helped to set off the node, when that was reached. */
    public String shareThrough(int node, int neighbour) {
        return percent(routes.throughNeighbour(node, neighbour) / routes.chance(node));
    }

    /** The name of each layer that said yes when the node was reached, and how often, the commonest first. */
    public List<List<String>> layerShares(int node) {
        return named(layer -> routes.throughLayer(node, layer) / routes.chance(node));
    }

    /** Each layer's name and its share of the activations, the largest first. Empty if nobody followed the seeds. */
    public List<List<String>> layerShares() {
        return named(routes::layerShare);
    }

    /** What those shares mean, or why there are none. */
    public String aboutLayerShares() {
        return layersBy(routes::layerShare).length == 0
                ? "Nobody followed the seeds in " + cascades() + "."
                : "Each activation, seeds apart, is split evenly among the layers that had said yes. "
                        + ResultWords.describe(routes.provenance(), options);
    }

    /** Adds each layer's share of the activations to a report. */
    public void addLayerShares(Page page) {
        List<List<String>> shares = layerShares();
        page.heading("Each layer's share of the activations");
        if (!shares.isEmpty()) {
            page.table("lr", List.of("Layer", "Share"), shares.subList(0, Math.min(shares.size(), MOST_LAYERS_LISTED)));
        }
        page.paragraph(
                aboutLayerShares() + (shares.size() > MOST_LAYERS_LISTED ? " Smaller shares are not listed." : ""));
    }

    private String ways(int node, int[] ways, IntFunction<String> name, IntToDoubleFunction chance) {
        List<String> words = Arrays.stream(ways)
                .limit(MOST_NAMED)
                .mapToObj(way -> Words.quote(name.apply(way)) + " ("
                        + percent(chance.applyAsDouble(way) / routes.chance(node)) + ")")
                .collect(Collectors.toCollection(ArrayList::new));
        if (ways.length > MOST_NAMED) {
            words.add(Words.number(ways.length - MOST_NAMED) + " more");
        }
        return Words.list(words);
    }

    private List<List<String>> named(IntToDoubleFunction share) {
        return Arrays.stream(layersBy(share))
                .mapToObj(layer -> List.of(layerName(layer), percent(share.applyAsDouble(layer))))
                .collect(Collectors.toList());
    }

    /** The layers that have a share, the largest first. */
    private int[] layersBy(IntToDoubleFunction share) {
        double[] shares =
                IntStream.range(0, network.layers().size()).mapToDouble(share).toArray();
        return Arrays.stream(Ranks.descending(shares))
                .filter(layer -> shares[layer] > 0)
                .toArray();
    }

    private String layerName(int layer) {
        return network.layers().get(layer).name;
    }

    private boolean isCertain() {
        return routes.provenance().accuracy() == Accuracy.EXACT;
    }

    private String cascades() {
        return isCertain()
                ? "the only cascade that these rules allow"
                : Words.count(routes.provenance().samples(), "sampled cascade");
    }

    /** Rounding never turns a rare thing into none, or nearly all into all. */
    private static String percent(double share) {
        return share > 0.99 && share < 1 ? "over 99%" : Words.significant(100 * share, 2) + "%";
    }
}
