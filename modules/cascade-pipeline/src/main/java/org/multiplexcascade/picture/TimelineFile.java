package org.multiplexcascade.picture;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.mapping.ArrowMeaning;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.TableColumn;

/**
 * Writes a playback as a GEXF in which each node appears at its step, and stays to the end. Nodes that are never
 * reached have no time, which Gephi's timeline takes as always there.
 *
 * <p>Gephi's exporter would need a copy of the graph in a workspace, whose times may be dates or timestamps.
 */
final class TimelineFile {
    private static final String OUR_COLUMNS = "activation_";
    private static final String STEP_COLUMN = OUR_COLUMNS + "step";
    private static final String FIRED_COLUMN = "cascade_fired";
    private static final Color IDLE_TIE = new Color(0xDDDFE2);
    private static final Map<Class<?>, String> TYPES = Map.of(
            Integer.class,
            "integer",
            Long.class,
            "long",
            Float.class,
            "float",
            Double.class,
            "double",
            Boolean.class,
            "boolean");

    private final Playback playback;
    private final MappedNetwork network;
    private final Positions positions;
    private final XmlOutput xml;

    TimelineFile(Playback playback, Positions positions, XmlOutput xml) {
        this.playback = playback;
        this.positions = positions;
        this.xml = xml;
        network = playback.whole.network;
    }

    void write(Monitor monitor) throws IOException {
        int[] steps = playback.activationSteps(Runner.part(monitor, 0, 0.3));
        boolean isSingle = playback.trace().isPresent();
        xml.open("gexf", "xmlns", "http://gexf.net/1.3", "xmlns:viz", "http://gexf.net/1.3/viz", "version", "1.3");
        xml.open("meta");
        xml.text(
                "description",
                playback.whole.title + ". " + playback.whole.caption + " Time is the step at which a node activates"
                        + (isSingle
                                ? ". The earlier, the darker it is."
                                : ": the median of the cascades that reach it. The likelier, the darker it is.")
                        + " Seeds are large and blue. Nodes that are never reached are always shown: small and grey, or black if they are blocked.");
        xml.close();
        xml.open("graph", "mode", "dynamic", "timeformat", "double", "timerepresentation", "interval");
        List<TableColumn> columns = nodeColumns(steps);
        xml.open("attributes", "class", "node", "mode", "static");
        for (TableColumn column : columns) {
            xml.empty(
                    "attribute",
                    "id",
                    column.id,
                    "title",
                    column.title,
                    "type",
                    TYPES.getOrDefault(column.type, "string"));
        }
        xml.close();
        if (isSingle) {
            xml.open("attributes", "class", "edge", "mode", "static");
            xml.empty("attribute", "id", FIRED_COLUMN, "title", FIRED_COLUMN, "type", "boolean");
            xml.close();
        }
        writeNodes(columns, steps, Runner.part(monitor, 0.3, 0.5));
        writeEdges(Runner.part(monitor, 0.5, 1));
        xml.finish();
    }

    /** By node: the user's columns without those of an earlier cascade, and then this cascade's. */
    private List<TableColumn> nodeColumns(int[] steps) {
        Rows nodes = network.table().nodes;
        List<TableColumn> columns = nodes
                .names(column -> !column.isBuiltIn
                        && !column.id.startsWith(OUR_COLUMNS)
                        && !column.title.startsWith(OUR_COLUMNS))
                .stream()
                .map(name -> nodes.find(name).orElseThrow())
                .map(column ->
                        TableColumn.of(column.id, column.title, column.type, node -> column.cell(network.row(node))))
                .collect(Collectors.toList());
        columns.add(
                TableColumn.of(STEP_COLUMN, STEP_COLUMN, Integer.class, node -> steps[node] < 0 ? null : steps[node]));
        if (playback.trace().isEmpty()) {
            columns.add(ResultColumns.numbers(
                    SpreadAnalysis.COLUMN,
                    node -> Double.isNaN(playback.whole.value(node)) ? 0 : playback.whole.value(node)));
        }
        return columns;
    }

    private void writeNodes(List<TableColumn> columns, int[] steps, Monitor monitor) throws IOException {
        // The Cascade window may have enlarged the seeds and blocked nodes, so their own sizes say nothing.
        double largestOther = IntStream.range(0, steps.length)
                .filter(node -> !Glyph.of(playback.whole, node).standsOut())
                .mapToDouble(node -> positions.sizes[node])
                .max()
                .orElse(0);
        xml.open("nodes");
        for (int node = 0; node < steps.length; node++) {
            Runner.checkpoint(monitor, node, steps.length);
            xml.open("node", "id", network.nodeId(node), "label", network.nodeLabel(node));
            xml.open("attvalues");
            for (TableColumn column : columns) {
                if (!column.text(node).isEmpty()) {
                    xml.empty("attvalue", "for", column.id, "value", column.text(node));
                }
            }
            xml.close();
            if (steps[node] >= 0) {
                xml.open("spells");
                // A step longer, so that the last nodes show for a while, and one step alone still spans a time.
                xml.empty("spell", "start", steps[node], "end", playback.lastStep + 1);
                xml.close();
            }
            Glyph glyph = Glyph.of(playback.whole, node);
            writeColour(colour(glyph, node));
            xml.empty("viz:position", "x", (float) positions.x[node], "y", (float) positions.y[node]);
            xml.empty(
                    "viz:size", "value", (float) glyph.reach(glyph.standsOut() ? largestOther : positions.sizes[node]));
            xml.close();
        }
        xml.close();
    }

    private Color colour(Glyph glyph, int node) {
        if (glyph.standsOut()) {
            return glyph == Glyph.SEED ? CascadeColours.SEED_COLOUR : Glyph.BLOCKED_COLOUR;
        }
        return glyph == Glyph.HOLLOW
                ? CascadeColours.colour(0)
                : playback.whole.scale.colour(playback.whole.value(node));
    }

    /** An edge for each layer in use that a visible edge is in, with that layer as its kind. */
    private void writeEdges(Monitor monitor) throws IOException {
        NetworkTable table = network.table();
        Map<String, Integer> layers = new HashMap<>();
        network.layers().forEach(layer -> layers.put(layer.name, layers.size()));
        List<Color> colours = LayerColours.onPaper(network);
        int written = 0;
        xml.open("edges");
        for (int edge : table.edges.visible().toArray()) {
            Runner.checkpoint(monitor, edge, table.edges.size());
            for (Map.Entry<String, Double> weight : network.weightsOf(edge).entrySet()) {
                Integer layer = layers.get(weight.getKey());
                if (layer != null && weight.getValue() > 0) {
                    xml.open(
                            "edge",
                            "id",
                            written++,
                            "source",
                            table.nodes.id(table.sourceOf(edge)),
                            "target",
                            table.nodes.id(table.targetOf(edge)),
                            "type",
                            table.isDirected(edge) ? "directed" : "undirected",
                            "kind",
                            weight.getKey(),
                            "weight",
                            weight.getValue());
                    if (playback.trace().isPresent()) {
                        boolean fired = fired(playback.trace().get(), edge, layer);
                        xml.open("attvalues");
                        xml.empty("attvalue", "for", FIRED_COLUMN, "value", fired);
                        xml.close();
                        writeColour(fired ? colours.get(layer) : IDLE_TIE);
                    }
                    xml.close();
                }
            }
        }
    }

    private boolean fired(Trace trace, int edge, int layer) {
        NetworkTable table = network.table();
        int source = network.nodeInRow(table.sourceOf(edge));
        int target = network.nodeInRow(table.targetOf(edge));
        ArrowMeaning arrow =
                table.isDirected(edge) ? network.settings().get(MappingSettings.DIRECTION) : ArrowMeaning.BOTH;
        return (arrow != ArrowMeaning.INFLUENCES && Arrays.binarySearch(trace.setOffBy(source, layer), target) >= 0)
                || (arrow != ArrowMeaning.LISTENS && Arrays.binarySearch(trace.setOffBy(target, layer), source) >= 0);
    }

    private void writeColour(Color colour) throws IOException {
        xml.empty("viz:color", "r", colour.getRed(), "g", colour.getGreen(), "b", colour.getBlue());
    }
}
