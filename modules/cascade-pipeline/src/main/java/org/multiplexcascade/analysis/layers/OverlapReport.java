package org.multiplexcascade.analysis.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.core.EmptyLayerRule;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.report.Charts;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** How far the layers overlap, and what follows for nodes that need several of them. */
public final class OverlapReport {
    private static final int MOST_LAYERS_MAPPED = 15;
    private static final int MOST_COUNTS_LISTED = 8;

    private final MappedNetwork network;
    private final Overlap overlap;
    private final int layerCount;
    private final Page page = new Page("Layers");

    private OverlapReport(MappedNetwork network) {
        this.network = network;
        overlap = new Overlap(network.multiplex());
        layerCount = network.layers().size();
    }

    public static Page of(MappedNetwork network) {
        OverlapReport report = new OverlapReport(network);
        if (report.layerCount == 1) {
            report.page.finding("There is one layer, so nothing overlaps, and AND is the same as OR.");
            RunSections.warnings(report.page, network);
        } else {
            report.page.finding(report.verdict());
            RunSections.warnings(report.page, network);
            report.heatMaps();
            report.presence();
            report.demands();
        }
        RunSections.network(report.page, network);
        return report.page;
    }

    private String verdict() {
        boolean ignoring = network.settings().get(MappingSettings.EMPTY_LAYERS) == EmptyLayerRule.IGNORE;
        int listeners = overlap.listenersIn(ignoring ? 1 : layerCount);
        int starters = ignoring ? overlap.startersIgnoringMissingLayers() : overlap.startersIn(layerCount);
        String under = "If every node uses AND" + (ignoring ? ", with missing layers ignored, " : ", ");
        if (listeners == 0) {
            return under + "nothing can spread: no node listens in all " + layerCount + " layers.";
        }
        return under + Words.number(listeners) + " of " + Words.count(network.nodeCount(), "node")
                + " can be activated, and "
                + (starters == 0
                        ? "no seed can activate anybody alone, so cascade centrality tells no nodes apart."
                        : Words.number(starters) + " can start a cascade alone.");
    }

    private void heatMaps() {
        int[] shown = Arrays.stream(Ranks.bySize(network.layers()))
                .limit(MOST_LAYERS_MAPPED)
                .sorted()
                .toArray();
        page.heading("How far the layers overlap");
        if (shown.length < layerCount) {
            page.paragraph("Shown are the " + shown.length + " layers with most edges, of " + Words.number(layerCount)
                    + ". To see others, turn layers off.");
        }
        heatMap(
                "Shared ties",
                "Of the ties in either layer, the percentage that is in both (Jaccard's index). A tie is who listens to whom, so opposite arrows are different ties.",
                shown,
                overlap::sharedTies);
        heatMap(
                "Shared nodes",
                "Of the nodes with a tie in either layer, the percentage with a tie in both.",
                shown,
                overlap::sharedNodes);
    }

    private void heatMap(String title, String meaning, int[] shown, ToDoubleBiFunction<Integer, Integer> share) {
        List<String> names = Arrays.stream(shown)
                .mapToObj(layer -> network.layers().get(layer).name)
                .collect(Collectors.toList());
        double[][] shares = new double[shown.length][shown.length];
        int[] closest = {0, 1};
        for (int row = 0; row < shown.length; row++) {
            for (int column = row + 1; column < shown.length; column++) {
                shares[row][column] = share.applyAsDouble(shown[row], shown[column]);
                shares[column][row] = shares[row][column];
                closest = shares[row][column] > shares[closest[0]][closest[1]] ? new int[] {row, column} : closest;
            }
        }
        String most = shares[closest[0]][closest[1]] == 0
                ? " No two of these layers share any."
                : " " + Words.quote(names.get(closest[0])) + " and " + Words.quote(names.get(closest[1]))
                        + " share the most.";
        page.subheading(title).paragraph(meaning + most).heatMap(names, shares);
    }

    private void presence() {
        int[] counts =
                IntStream.range(0, network.nodeCount()).map(overlap::layersOf).toArray();
        long inAll = Arrays.stream(counts).filter(count -> count == layerCount).count();
        long inOne = Arrays.stream(counts).filter(count -> count == 1).count();
        page.heading("In how many layers nodes take part")
                .paragraph("On average a node has ties in "
                        + Words.decimals(Arrays.stream(counts).average().orElseThrow(), 1) + " of the "
                        + Words.number(layerCount) + " layers. Nodes in all of them: " + Words.number(inAll)
                        + ". In just one: " + Words.number(inOne) + ".")
                .chart(
                        () -> Charts.counts("Layers in which a node has a tie", counts),
                        560,
                        220,
                        "How many nodes have ties in each number of layers.");
    }

    private void demands() {
        List<List<String>> rows = new ArrayList<>();
        for (int asked = 1; asked < Math.min(layerCount, MOST_COUNTS_LISTED + 1); asked++) {
            rows.add(demand(asked == 1 ? "1 (OR)" : Integer.toString(asked), asked, overlap.startersIn(asked)));
        }
        rows.add(demand("All " + layerCount + " (AND)", layerCount, overlap.startersIn(layerCount)));
        rows.add(demand(
                "All in which it listens (AND, ignoring missing layers)", 1, overlap.startersIgnoringMissingLayers()));
        page.heading("What that means for AND")
                .paragraph(
                        "A node that needs several layers must listen to somebody in that many. One seed alone can set it off only by being its neighbour in that many, so cascades under AND start along shared ties. A node that cannot start one reaches only itself, but may still help other seeds. Strengths, thresholds and blocking can only lower these counts.")
                .table(
                        "lrr",
                        List.of("Layers that every node needs", "Can be activated", "Can start a cascade alone"),
                        rows);
    }

    private List<String> demand(String name, int layersListenedIn, int starters) {
        return List.of(name, Words.number(overlap.listenersIn(layersListenedIn)), Words.number(starters));
    }
}
