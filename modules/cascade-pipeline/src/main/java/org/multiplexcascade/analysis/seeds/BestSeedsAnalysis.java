package org.multiplexcascade.analysis.seeds;

import java.util.List;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.CascadePictures;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The k nodes that spread furthest together. */
public final class BestSeedsAnalysis extends Analysis<SeedComparison> {
    public static final String RANK_COLUMN = "cascade_seed_rank";

    private static final SettingGroup GROUP = new SettingGroup().including(MarkedNodes.AMONG);

    public static final Setting<Integer> COUNT = GROUP.declare("seedCount", Syntax.COUNT, 1)
            .option("-k", "K", "How many seeds to choose.")
            .required();

    public BestSeedsAnalysis() {
        super("best-seeds", "Searches for the k nodes that spread furthest together.", GROUP);
    }

    @Override
    public boolean plays() {
        return true;
    }

    @Override
    protected boolean isDiagnosed() {
        return true;
    }

    @Override
    protected void check(Request request) throws InputException {
        candidates(request);
    }

    @Override
    protected Findings<SeedComparison> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        RunOptions options = request.options;
        int k = request.settings.get(COUNT);
        SeedComparison seeds =
                new SeedComparison(network.multiplex(), k, candidates(request), options, request.monitor);
        ResultTable table = new ResultTable(
                List.of("rank", "id", "label", "spread", "spread_se", "gain"), seeds.steps.size(), rank -> {
                    SeedSet step = seeds.steps.get(rank);
                    int node = step.lastSeed();
                    return List.of(
                            rank + 1,
                            network.nodeId(node),
                            network.nodeLabel(node),
                            step.spread,
                            step.standardError,
                            seeds.gain(rank));
                });
        Findings<SeedComparison> findings = new Findings<>(network, seeds, table, () -> SeedsReport.of(request, seeds));
        findings.columns.add(ResultColumns.ranks(RANK_COLUMN, seeds.best.seeds));
        findings.note("Method: " + seeds.describe(options));
        MarkedNodes.amongInWords(request).ifPresent(findings::note);
        Unit unit = network.unit();
        seeds.choices()
                .forEach((name, set) -> findings.note(name + ": a spread of " + set.describeSpread(unit)
                        + unit.name.map(column -> " in " + column).orElse("") + ", from "
                        + Words.quotedList(network.labels(set.seeds), 5) + "."));
        CascadePictures.add(findings, network.multiplex(), seeds.best.seeds, options);
        findings.coloursGraph = true;
        return findings;
    }

    private static int[] candidates(Request request) throws InputException {
        return MarkedNodes.candidates(request, new int[0], request.settings.get(COUNT), "seeds");
    }
}
