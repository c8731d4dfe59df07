package org.multiplexcascade.gephi.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.analysis.block.BlockAnalysis;
import org.multiplexcascade.analysis.centrality.CentralityAnalysis;
import org.multiplexcascade.analysis.seeds.BestSeedsAnalysis;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.analysis.trace.TraceAnalysis;
import org.multiplexcascade.gephi.locking.GraphAccess;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;

/** The visible nodes that share one value of a column. */
public final class NodeGroup {
    /** A column with more values than this is no grouping, and only its largest groups are listed. */
    public static final int MOST = 500;

    private static final List<String> RESULTS = List.of(
            SpreadAnalysis.COLUMN,
            CentralityAnalysis.COLUMN,
            BestSeedsAnalysis.RANK_COLUMN,
            BlockAnalysis.RANK_COLUMN,
            BlockAnalysis.SAVING_COLUMN,
            TraceAnalysis.STEP_COLUMN,
            TraceAnalysis.BY_COLUMN,
            TraceAnalysis.LAYERS_COLUMN);

    private final String column;
    private final String value;
    private final List<Node> nodes = new ArrayList<>();

    private NodeGroup(String column, String value) {
        this.column = column;
        this.value = value;
    }

    /** The node columns that could mark nodes, which leaves out labels and this plugin's own results. */
    public static List<String> columns(GraphModel model) {
        return Columns.header(model.getNodeTable())
                .names(column -> !column.isBuiltIn && RESULTS.stream().noneMatch(column.title::startsWith));
    }

    /** The groups in the order of their values. A blank is in none, and a list is in that of each entry. */
    public static List<NodeGroup> by(GraphModel model, String columnName) {
        Map<String, NodeGroup> groups = GraphAccess.read(model, () -> byValue(model, columnName));
        return groups.values().stream()
                .sorted(Comparator.comparingInt((NodeGroup group) -> -group.nodes.size())
                        .thenComparing(NodeGroup::value))
                .limit(MOST)
                .sorted(Comparator.comparing(NodeGroup::value, Words.NATURAL_ORDER))
                .collect(Collectors.toList());
    }

    private static Map<String, NodeGroup> byValue(GraphModel model, String columnName) {
        Map<String, NodeGroup> groups = new HashMap<>();
        Columns.find(model.getNodeTable(), columnName).ifPresent(column -> {
            for (Node node : model.getGraphVisible().getNodes().toArray()) {
                Cells.items(node.getAttribute(column, model.getVisibleView())).stream()
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .distinct()
                        .forEach(item -> groups.computeIfAbsent(item, value -> new NodeGroup(columnName, value))
                                .nodes
                                .add(node));
            }
        });
        return groups;
    }

    /** The same nodes as COLUMN=VALUE, the way in which settings name them. */
    public String mark() {
        return column + "=" + value;
    }

    public String value() {
        return value;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }
}
