package org.multiplexcascade.analysis.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.core.DiffusionCentrality;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Words;

/** The metrics that muxViz's users and the students of diffusion know, and that Gephi lacks. */
public final class MultilayerMetrics {
    private static final String PARTICIPATION = "participation";
    private static final String PAGERANK = "multiplex_pagerank";
    private static final String DIFFUSION = "diffusion_centrality";

    public static final List<String> COLUMNS = List.of(PARTICIPATION, PAGERANK, DIFFUSION);

    private MultilayerMetrics() {}

    /** Adds the metrics, and returns them as columns for the node table. */
    static List<TableColumn> addTo(MetricComparison comparison, Request request) {
        MappedNetwork network = request.network;
        Monitor monitor = request.runner.stage("multilayer metrics", 1, 1);
        List<Metric> metrics = List.of(participation(network), pageRank(network, monitor), diffusion(network, monitor));
        metrics.forEach(metric -> comparison.add(metric, true));
        return metrics.stream()
                .map(metric -> ResultColumns.numbers(metric.id(), node -> metric.values()[node]))
                .collect(Collectors.toList());
    }

    private static Metric participation(MappedNetwork network) {
        return new Metric(
                PARTICIPATION,
                "Participation",
                "How evenly a node's neighbours are spread over the layers, from 0 (all in one, or none) to 1 (Battiston, Nicosia and Latora 2014). Ignores direction and weights.",
                Participation.of(network.multiplex()));
    }

    private static Metric pageRank(MappedNetwork network, Monitor monitor) {
        return new Metric(
                PAGERANK,
                "Multiplex PageRank",
                "The PageRank versatility of De Domenico and others (2015), as in muxViz. Flows along the arrows by their weights, and between all layers with a weight of 1. The highest is 1.",
                new Versatility(new DrawnTies(network, monitor)).values(monitor));
    }

    private static Metric diffusion(MappedNetwork network, Monitor monitor) {
        DiffusionCentrality diffusion = new DiffusionCentrality(network.multiplex(), monitor);
        return new Metric(
                DIFFUSION,
                "Diffusion centrality",
                "How often news from a node is heard within " + Words.count(diffusion.steps(), "step")
                        + ", if it passes to each listener with a chance of "
                        + Words.significant(diffusion.passingChance(), 4)
                        + " (Banerjee and others 2013). Follows the direction of influence. Ignores weights, and counts a pair once however many layers tie it.",
                IntStream.range(0, network.nodeCount())
                        .mapToDouble(diffusion::value)
                        .toArray());
    }
}
