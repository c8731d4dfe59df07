package org.multiplexcascade.analysis.block;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.CascadePictures;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The k nodes whose blocking cuts the spread of given seeds most. */
public final class BlockAnalysis extends Analysis<BlockComparison> {
    public static final String RANK_COLUMN = "cascade_block_rank";
    public static final String SAVING_COLUMN = "cascade_saved_alone";

    private static final SettingGroup GROUP =
            new SettingGroup().including(MarkedNodes.SEEDS, MarkedNodes.SEEDS_FROM, MarkedNodes.AMONG);

    public static final Setting<Integer> COUNT = GROUP.declare("blockCount", Syntax.COUNT, 1)
            .option("-k", "K", "How many nodes to block.")
            .required();

    public BlockAnalysis() {
        super("block", "Searches for the k nodes whose blocking cuts the seeds' spread most.", GROUP);
    }

    @Override
    public boolean plays() {
        return true;
    }

    @Override
    protected Findings<BlockComparison> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        int k = request.settings.get(COUNT);
        int[] seeds = MarkedNodes.seeds(request);
        int[] candidates = MarkedNodes.candidates(request, seeds, k, "nodes to block");
        ResultColumns.requireRoom(network.table().nodes, RANK_COLUMN, Double.class);
        ResultColumns.requireRoomForEstimates(network, SAVING_COLUMN);
        BlockComparison blocks =
                new BlockComparison(network.multiplex(), seeds, k, candidates, request.options, request.monitor);
        int[] nodes = blocks.best.nodes();
        ResultTable table = new ResultTable(
                List.of("rank", "id", "label", "spread", "spread_se", "saved"),
                k,
                rank -> List.of(
                        rank + 1,
                        network.nodeId(nodes[rank]),
                        network.nodeLabel(nodes[rank]),
                        blocks.best.spread(rank + 1),
                        blocks.best.standardError(rank + 1),
                        blocks.saved(rank)));
        Findings<BlockComparison> findings =
                new Findings<>(network, blocks, table, () -> BlockReport.of(MarkedNodes.byId(request, seeds), blocks));
        findings.columns.add(ResultColumns.ranks(RANK_COLUMN, nodes));
        findings.columns.addAll(ResultColumns.estimates(SAVING_COLUMN, blocks.savings));
        findings.columnNotes.add("What each node alone would save: "
                + ResultWords.describe(blocks.savings.provenance(), request.options));
        findings.note("Method: " + blocks.describe(request.options));
        MarkedNodes.amongInWords(request).ifPresent(findings::note);
        Unit unit = network.unit();
        findings.note(
                "As it stands: a spread of " + unit.ofAll(BlockComparison.describeSpread(blocks.best, 0, unit)) + ".");
        blocks.choices()
                .forEach((name, choice) -> findings.note(
                        name + ": a spread of " + unit.ofAll(BlockComparison.describeSpread(choice, k, unit))
                                + ", by blocking " + Words.quotedList(network.labels(choice.nodes()), 5) + "."));
        blocks.surplusInWords().ifPresent(findings::note);
        int[] blocked = IntStream.concat(
                        Arrays.stream(nodes),
                        IntStream.range(0, network.nodeCount()).filter(network.multiplex()::isBlocked))
                .toArray();
        CascadePictures.add(findings, network.multiplex().withBlocked(blocked), seeds, request.options);
        return findings;
    }
}
