package org.multiplexcascade.analysis.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.ProtocolPlans;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.mapping.ProtocolCells;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** OR or AND for each node, chosen so that real signals spread and spurious ones do not. */
public final class DesignAnalysis extends Analysis<ProtocolPlans> {
    public static final String TITLE = "Protocol Design";
    public static final String OWN_COLUMN = "designed_protocol";

    private static final int MOST_VALUES_READ = 100;
    private static final SettingGroup GROUP = new SettingGroup();

    public static final Setting<Double> COST = GROUP.declare("cost", Syntax.NUMBER, 1.0)
            .option(
                    "--cost",
                    "C",
                    "What a node activated by a spurious signal costs, where one activated by a real signal gains 1.")
            .required();

    public static final Setting<Optional<String>> COLUMN = GROUP.declare(
                    "column", Syntax.TEXT.optional(), Optional.empty())
            .option(
                    "--column",
                    "NAME",
                    "The node column for the protocols in a graph file; it is replaced if it holds only OR and AND. Default: protocol, or designed_protocol if the network has that column already.");

    /** Whether the front end will make the mapping read that column. */
    public static final Setting<Boolean> ADOPTED = GROUP.declare("adopted", Syntax.FLAG, false);

    public DesignAnalysis() {
        super(
                "design",
                "Finds which nodes should use AND, so that real signals spread and spurious ones do not.",
                GROUP);
    }

    @Override
    protected Settings adapt(Settings mapping) {
        return MappingSettings.withProtocolsFrom(mapping, Optional.empty())
                .without(MappingSettings.PROTOCOL_MAP, MappingSettings.DEFAULT_PROTOCOL);
    }

    @Override
    protected Findings<ProtocolPlans> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        double cost = request.settings.get(COST);
        if (!(cost >= 0 && Double.isFinite(cost))) {
            throw new InputException("The cost must be a number from 0 up, not " + Words.significant(cost, 6) + ".");
        }
        boolean usualIsTaken =
                network.table().nodes.find(ProtocolCells.USUAL_COLUMN).isPresent();
        String column = request.settings
                .get(COLUMN)
                .map(name -> name.isBlank() ? OWN_COLUMN : name.strip())
                .orElse(usualIsTaken ? OWN_COLUMN : ProtocolCells.USUAL_COLUMN);
        boolean replaces = checkColumn(network.table().nodes, column);
        if (network.layers().size() < 2) {
            throw new InputException(new Message(
                    "Protocol design needs at least two layers, since OR and AND are the same in one.",
                    "Choose where the layers come from in the Layers window.",
                    "Name the edge column that holds the layers with " + MappingSettings.LAYERS_FROM.option() + "."));
        }
        if (network.blockedCount() > 0 || network.unit().name.isPresent()) {
            throw new InputException(new Message(
                    "Protocol design lets a signal start at any node and counts all nodes alike, so it cannot honour blocked nodes or values.",
                    "Clear them under Block and Aim in the Cascade window.",
                    "Design without them."));
        }
        request.runner.allowStop();
        ProtocolPlans plans = Cascades.design(network.multiplex(), cost, request.options, request.monitor);
        DesignReport report = new DesignReport(network, plans, cost);
        ResultTable table = new ResultTable(
                List.of("id", "label", "protocol"),
                network.nodeCount(),
                node -> List.of(
                        network.nodeId(node),
                        network.nodeLabel(node),
                        plans.best().protocol(node)));
        Findings<ProtocolPlans> findings =
                new Findings<>(network, plans, table, () -> report.page(request, column, replaces));
        findings.columns.add(TableColumn.of(
                column,
                column,
                String.class,
                node -> plans.best().protocol(node).toString()));
        findings.note("The search sets every protocol itself, so those above play no part.");
        findings.note("Method: " + ResultWords.describe(plans.provenance(), request.options));
        report.breakPoints().forEach(findings::note);
        findings.note(report.finding());
        report.deafNodes().ifPresent(warning -> findings.notes.add(warning.prefixed("Warning: ")));
        if (request.settings.get(COLUMN).isEmpty() && usualIsTaken) {
            findings.note(
                    "The network's own column \"protocol\" stays as it is. In a graph file written with -o, use the design with "
                            + MappingSettings.PROTOCOL_COLUMN.spelt(Optional.of(OWN_COLUMN)) + ".");
        }
        return findings;
    }

    /** Tells whether the column exists, and refuses if it holds anything that a design could not have written. */
    private static boolean checkColumn(Rows nodes, String name) throws InputException {
        TableColumn existing = nodes.find(name).orElse(null);
        if (existing != null
                && (!existing.holdsText()
                        || existing.isBuiltIn
                        || !Set.of("OR", "AND")
                                .containsAll(nodes.valueCounts(existing, MOST_VALUES_READ)
                                        .keySet()))) {
            throw new InputException(new Message(
                    "The node column " + Words.quote(existing.title)
                            + " holds other data than OR and AND, which the result would replace.",
                    "Choose another name for the result column.",
                    "Name another column with " + COLUMN.option() + "."));
        }
        return existing != null;
    }
}
