package org.multiplexcascade.analysis.compare;

import java.util.List;
import java.util.Optional;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;

/** Cascade centrality beside other metrics, on the same visible network and layers. */
public final class CompareAnalysis extends Analysis<MetricComparison> {
    public static final String TITLE = "Compare Centralities";
    public static final int DEFAULT_TOP = 10;

    private static final SettingGroup GROUP = new SettingGroup();

    public static final Setting<List<String>> COLUMNS = GROUP.declare("columns", Syntax.NAMES, List.of())
            .option("--columns", "A,B", "Also compare these numeric node columns.");

    public static final Setting<Optional<String>> OUTCOME = GROUP.declare(
                    "outcome", Syntax.TEXT.optional(), Optional.empty())
            .option(
                    "--outcome",
                    "COLUMN[=VALUE]",
                    "Rank all metrics by how well each agrees with this node column of numbers, or of yes and no.");

    public static final Setting<Optional<Integer>> TOP = GROUP.declare(
                    "top", Syntax.COUNT.as(CompareAnalysis::checkTop, k -> k).optional(), Optional.empty())
            .option(
                    "--top",
                    "K",
                    "How many top nodes to compare. Default: " + DEFAULT_TOP + ", or half of a small network.");

    public static final Setting<Boolean> WHAT_IF = GROUP.declare("whatIf", Syntax.FLAG, false)
            .option(
                    "--what-if",
                    "",
                    "Also run under all-OR, all-AND, on the projection, without each layer, under other rules, and at other strengths.");

    public static final Setting<Boolean> REUSE = GROUP.declare("reuseColumns", Syntax.FLAG, false)
            .option("--reuse-columns", "", "Take metrics from the file's node columns where it has them.");

    public static final Setting<Boolean> PATH_METRICS = GROUP.declare("pathMetrics", Syntax.FLAG, false)
            .option("--path-metrics", "", "Include betweenness and closeness even where they take many minutes.");

    private final Baselines baselines;

    public CompareAnalysis(Baselines baselines) {
        super(
                "compare",
                "Sets cascade centrality beside degree, PageRank, Gephi's other metrics and the multilayer ones.",
                GROUP);
        this.baselines = baselines;
    }

    public static int checkTop(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("The number of top nodes must be at least 1, not " + k + ".");
        }
        return k;
    }

    @Override
    protected boolean isDiagnosed() {
        return true;
    }

    @Override
    protected void check(Request request) throws InputException {
        ComparisonRun.chosenColumns(request);
        ComparisonRun.outcome(request);
    }

    @Override
    protected Findings<MetricComparison> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        ComparisonRun run = new ComparisonRun(request);
        MetricComparison comparison = run.compare(baselines);
        String command = request.with(TOP, Optional.of(comparison.topK)).command();
        Findings<MetricComparison> findings = new Findings<>(
                network, comparison, ComparisonTable.of(comparison), () -> ComparisonReport.of(comparison, command));
        findings.columns.addAll(run.columns);
        findings.note("Method: " + comparison.centrality.method());
        findings.note(comparison.direction);
        comparison.sweep.ifPresent(sweep -> findings.note("Across strengths: " + sweep.verdict()));
        comparison.outcome.ifPresent(ranking -> findings.note("Outcome: " + ranking.verdict()));
        findings.notes.addAll(comparison.caveats);
        findings.columnNotes.addAll(comparison.columnNotes);
        return findings;
    }
}
