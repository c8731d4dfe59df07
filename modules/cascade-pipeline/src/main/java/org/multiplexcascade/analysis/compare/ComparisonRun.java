package org.multiplexcascade.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.multiplexcascade.analysis.MethodSettings;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.centrality.CentralityAnalysis;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Computes everything that a comparison sets side by side. */
final class ComparisonRun {
    /** From this share of the variance on, sampling error visibly lowers a correlation. */
    private static final double NOTICEABLE_NOISE = 0.05;

    private final Request request;
    private final MappedNetwork network;
    private final int topK;

    /** Those that the node table lacks, and the what-if columns. */
    final List<TableColumn> columns = new ArrayList<>();

    private final List<String> added = new ArrayList<>();
    private final List<String> kept = new ArrayList<>();
    private final List<String> noisy = new ArrayList<>();

    /** How many nodes the sample cannot rule out of the top k. */
    private long contenders;

    private final NavigableMap<Double, NodeValues> byStrength = new TreeMap<>();

    ComparisonRun(Request request) {
        this.request = request;
        network = request.network;
        topK = Math.min(
                request.settings
                        .get(CompareAnalysis.TOP)
                        .orElse(Math.min(CompareAnalysis.DEFAULT_TOP, (network.nodeCount() + 1) / 2)),
                network.nodeCount());
    }

    static List<Metric> chosenColumns(Request request) throws InputException {
        List<Metric> chosen = new ArrayList<>();
        for (String name : request.settings.get(CompareAnalysis.COLUMNS)) {
            chosen.add(Metric.ofChosenColumn(request.network, name));
        }
        return chosen;
    }

    static Optional<OutcomeColumn> outcome(Request request) throws InputException {
        Optional<String> name = request.settings.get(CompareAnalysis.OUTCOME);
        return name.isPresent() ? Optional.of(OutcomeColumn.of(request.network, name.get())) : Optional.empty();
    }

    MetricComparison compare(Baselines baselines) throws InputException {
        List<Metric> chosen = chosenColumns(request);
        Optional<OutcomeColumn> outcome = outcome(request);
        List<Scenario> scenarios = request.settings.get(CompareAnalysis.WHAT_IF) ? Scenario.allFor(network) : List.of();
        for (Scenario scenario : scenarios) {
            ResultColumns.requireRoomForEstimates(network, scenario.columnId());
        }
        double[] strengths = scenarios.isEmpty()
                ? new double[0]
                : StrengthSweep.strengths(network.tippingStrength(request.part(0, 0)));
        double share = 1.0 / (scenarios.size() + strengths.length + 2);
        // The scenarios are measured against the centrality, which must then be of this very network.
        Metric centrality = Metric.ofCompleteColumn(network, CentralityAnalysis.COLUMN)
                .filter(column -> request.settings.get(CompareAnalysis.REUSE) && scenarios.isEmpty())
                .orElseGet(() -> centrality(request.part(0, share)));
        MetricComparison findings = new MetricComparison(network, centrality, topK);
        for (int i = 0; i < scenarios.size(); i++) {
            findings.scenarios.add(
                    findings.beside(scenario(scenarios.get(i), request.part((i + 1) * share, (i + 2) * share))));
        }
        if (strengths.length > 0) {
            findings.sweep = Optional.of(sweep(strengths, request.part((scenarios.size() + 1) * share, 1 - share)));
        }
        warnOfNoise(findings);
        List<TableColumn> computed = new ArrayList<>(baselines.addTo(findings, request));
        computed.addAll(MultilayerMetrics.addTo(findings, request));
        for (TableColumn column : computed) {
            if (isFree(column.title, column.id)) {
                columns.add(column);
            }
        }
        chosen.forEach(metric -> findings.add(metric, true));
        findings.outcome = outcome.map(column -> rankBy(column, findings));
        noteColumns(findings);
        return findings;
    }

    /** A column that is both the outcome and compared would only agree with itself. */
    private static OutcomeRanking rankBy(OutcomeColumn outcome, MetricComparison findings) {
        Stream<Metric> others = findings.rows().stream()
                .map(row -> row.metric)
                .filter(metric -> !Words.quote(metric.id()).equals(outcome.title));
        return new OutcomeRanking(
                outcome, Stream.concat(Stream.of(findings.centrality), others).collect(Collectors.toList()));
    }

    private Metric centrality(Monitor monitor) {
        NodeValues values = Cascades.centrality(network.multiplex(), request.options, monitor);
        byStrength.put(network.multiplex().strength(), values);
        if (isFree(CentralityAnalysis.COLUMN, CentralityAnalysis.COLUMN + ResultColumns.ERROR_SUFFIX)) {
            columns.addAll(ResultColumns.estimates(CentralityAnalysis.COLUMN, values));
        }
        if (values.provenance().accuracy() == Accuracy.SAMPLED) {
            double lastOfTop = values.lower(Ranks.ranking(values)[topK - 1]);
            contenders = IntStream.range(0, values.size())
                    .filter(node -> values.upper(node) >= lastOfTop)
                    .count();
        }
        return metric(CentralityAnalysis.COLUMN, "Cascade centrality", values);
    }

    private Metric metric(String id, String title, NodeValues values) {
        double[] all = Ranks.array(values);
        double noise = IntStream.range(0, all.length)
                .mapToDouble(node -> Math.pow(values.standardError(node), 2))
                .average()
                .orElse(0);
        if (noise > NOTICEABLE_NOISE * StatUtils.variance(all)) {
            noisy.add(title);
        }
        return new Metric(id, title, ResultWords.describe(values.provenance(), request.options), all);
    }

    private Metric scenario(Scenario scenario, Monitor monitor) {
        NodeValues values = Cascades.centrality(scenario.multiplex(), request.options, monitor);
        columns.addAll(ResultColumns.estimates(scenario.columnId(), values));
        return metric(scenario.columnId(), scenario.title(), values);
    }

    private StrengthSweep sweep(double[] strengths, Monitor monitor) {
        for (int i = 0; i < strengths.length; i++) {
            Monitor part = Runner.part(monitor, (double) i / strengths.length, (i + 1.0) / strengths.length);
            byStrength.computeIfAbsent(
                    strengths[i],
                    strength -> Cascades.centrality(network.multiplex().withStrength(strength), request.options, part));
        }
        return new StrengthSweep(network, network.tippingStrength(monitor), topK, byStrength);
    }

    /** Also notes, under the first name, whether the column will be added or the table's own is kept. */
    private boolean isFree(String name, String otherName) {
        boolean free = network.table().nodes.find(name).isEmpty()
                && network.table().nodes.find(otherName).isEmpty();
        (free ? added : kept).add(name);
        return free;
    }

    private void warnOfNoise(MetricComparison findings) {
        if (!noisy.isEmpty()) {
            findings.caveats.add(new Message(
                    "The nodes' values lie close together for their sampling error, which blurs the ranking and lowers the correlations, in: "
                            + Words.list(noisy) + ".",
                    "More samples would sharpen it.",
                    "More " + MethodSettings.SAMPLES.option() + " would sharpen it."));
        }
        if (contenders > 2L * topK) {
            findings.caveats.add(
                    new Message(Words.count(contenders, "node") + " lie so close that any of them could be in the top "
                            + topK + " by cascade centrality, so the overlap of the top nodes says little."));
        }
    }

    private void noteColumns(MetricComparison findings) {
        if (!added.isEmpty()) {
            findings.columnNotes.add("Added to the node table: " + Words.quotedList(added) + ".");
        }
        if (!kept.isEmpty()) {
            findings.columnNotes.add("Computed afresh for this comparison, but left as they were in the node table: "
                    + Words.quotedList(kept) + ".");
        }
        if (!findings.scenarios.isEmpty()) {
            findings.columnNotes.add("Written, in place of any from an earlier comparison: "
                    + Words.quotedList(findings.scenarios.stream()
                            .map(row -> row.metric.id())
                            .collect(Collectors.toList()))
                    + ".");
        }
    }
}
