package org.multiplexcascade.analysis.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** One cascade from the seeds: when each node activated, and who set it off. */
public final class TraceAnalysis extends Analysis<TracedCascade> {
    public static final String STEP_COLUMN = "cascade_trace_step";
    public static final String BY_COLUMN = "cascade_trace_by";
    public static final String LAYERS_COLUMN = "cascade_trace_layers";

    private static final int MOST_ROWS_REPORTED = 200;
    private static final SettingGroup GROUP = new SettingGroup().including(MarkedNodes.SEEDS, MarkedNodes.SEEDS_FROM);

    public static final Setting<Integer> NUMBER = GROUP.declare("cascadeNumber", Syntax.COUNT, 1)
            .option("--cascade", "N", "Which of the cascades that are sampled with this random seed. Default: 1.");

    public TraceAnalysis() {
        super("trace", "Follows one cascade from the seeds, and names who set off each node.", GROUP);
    }

    @Override
    public boolean plays() {
        return true;
    }

    @Override
    protected Findings<TracedCascade> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        int number = request.settings.get(NUMBER);
        if (number < 1) {
            throw new InputException("Cascades are numbered from 1, so there is no cascade " + number + ".");
        }
        int[] seeds = MarkedNodes.seeds(request);
        Trace trace = Cascades.trace(network.multiplex(), seeds, request.options.randomSeed(), number - 1);
        TracedCascade cascade = new TracedCascade(network, trace);
        IntFunction<String> by =
                node -> joined(Arrays.stream(cascade.causes(node)).mapToObj(network::nodeId));
        IntFunction<String> layers = node -> joined(cascade.layerNames(node).stream());
        ResultTable table =
                new ResultTable(List.of("id", "label", "step", "by", "layers"), cascade.active.length, row -> {
                    int node = cascade.active[row];
                    return List.of(
                            network.nodeId(node),
                            network.nodeLabel(node),
                            trace.stepOf(node),
                            by.apply(node),
                            layers.apply(node));
                });
        String method = method(number, request.options.randomSeed());
        Findings<TracedCascade> findings = new Findings<>(
                network, cascade, table, () -> report(MarkedNodes.byId(request, seeds), seeds, cascade, method));
        findings.columns.add(
                ResultColumns.numbers(STEP_COLUMN, node -> trace.stepOf(node) < 0 ? Double.NaN : trace.stepOf(node)));
        findings.columns.add(TableColumn.of(
                BY_COLUMN, BY_COLUMN, String.class, node -> trace.stepOf(node) > 0 ? by.apply(node) : null));
        findings.columns.add(TableColumn.of(
                LAYERS_COLUMN,
                LAYERS_COLUMN,
                String.class,
                node -> trace.stepOf(node) > 0 ? layers.apply(node) : null));
        findings.note("Method: " + method);
        findings.note(cascade.describe());
        findings.playback = Optional.of(monitor -> cascade.playback(method));
        findings.picture = Optional.of(monitor -> cascade.playback(method).whole);
        return findings;
    }

    /** Which cascade it is, counted from 1. */
    public static String method(int number, long randomSeed) {
        return "Cascade " + Words.number(number) + " of those sampled with random seed " + randomSeed
                + ". Others may go otherwise.";
    }

    /** A backslash keeps a semicolon inside a name. */
    private static String joined(Stream<String> names) {
        return names.map(name -> name.replace(";", "\\;")).collect(Collectors.joining(";"));
    }

    private static Page report(Request request, int[] seeds, TracedCascade cascade, String method) {
        MappedNetwork network = request.network;
        Page page = new Page("One Cascade from " + Words.quotedList(network.labels(seeds), 5))
                .finding(cascade.describe())
                .paragraph(method);
        RunSections.warnings(page, network);
        List<List<String>> rows = Arrays.stream(cascade.active)
                .limit(MOST_ROWS_REPORTED)
                .mapToObj(node -> List.of(
                        Words.number(cascade.trace.stepOf(node)),
                        network.nodeLabel(node),
                        cascade.trace.stepOf(node) == 0 ? "A seed" : cascade.causesInWords(node)))
                .collect(Collectors.toList());
        page.heading("Step by step").table("rll", List.of("Step", "Node", "Set off by"), rows);
        if (rows.size() < cascade.active.length) {
            page.paragraph("Not listed: " + Words.count(cascade.active.length - rows.size(), "more node") + ".");
        }
        RunSections.network(page, network);
        return RunSections.repeat(page, method, request.command());
    }
}
