package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Says what counted where the network changes within the visible interval of time, since a run sees one network. */
final class FlattenedTime {
    private static final String FLATTENED = "Time was flattened: ";
    private static final String IN_GEPHI = "To study one period, choose it in Gephi's Timeline.";
    private static final String ON_COMMAND_LINE = "To study one period, use a file that holds only that period.";

    private FlattenedTime() {}

    static List<Message> about(TableScan read) {
        NetworkTable table = read.table;
        List<String> facts = new ArrayList<>();
        List<TableColumn> ofEdges = new ArrayList<>(read.layers.columns);
        if (read.mapping.get(WEIGHT_RULE) != WeightRule.IGNORE) {
            ofEdges.add(read.weights.column());
        }
        for (TableColumn column : ofEdges) {
            changes(table.edges, column, "edge", table::describe).ifPresent(facts::add);
        }
        MappingSettings.GROUP.settings().stream()
                .flatMap(setting -> setting.nodeColumn(read.mapping).stream())
                .flatMap(name -> table.nodes.find(name).stream())
                .distinct()
                .forEach(column -> changes(table.nodes, column, "node", node -> Words.quote(table.nodeLabel(node)))
                        .ifPresent(facts::add));
        int nodes = table.nodes.changing(Rows.PRESENCE).length;
        int edges = table.edges.changing(Rows.PRESENCE).length;
        if (nodes + edges > 0) {
            facts.add(
                    "the times of " + (nodes == 0 ? "" : Words.count(nodes, "node") + (edges == 0 ? "" : " and "))
                            + (edges == 0 ? "" : Words.count(edges, "edge"))
                            + " were ignored. All that exists at some time in the visible interval counts as present throughout.");
        }
        return facts.stream()
                .map(fact -> new Message(FLATTENED + fact, IN_GEPHI, ON_COMMAND_LINE))
                .collect(Collectors.toList());
    }

    private static Optional<String> changes(Rows rows, TableColumn column, String noun, IntFunction<String> name) {
        int[] changing = rows.changing(column.id);
        return column.overTime
                .filter(any -> changing.length > 0)
                .map(chosen ->
                        Words.quote(column.title) + " changes over time for " + Words.count(changing.length, noun)
                                + ". Only the " + chosen + " value in the visible interval counts, so "
                                + name.apply(changing[0])
                                + " has " + Words.quote(shown(column.cell(changing[0]))) + ".");
    }

    private static String shown(@Nullable Object cell) {
        return cell instanceof Double && Double.isFinite((Double) cell)
                ? Words.significant((Double) cell, 4)
                : Cells.text(cell);
    }
}
