package org.multiplexcascade.analysis.centrality;

import java.util.Optional;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Each node's cascade centrality. */
public final class CentralityAnalysis extends Analysis<NodeValues> {
    public static final String TITLE = "Cascade Centrality";
    public static final String COLUMN = "cascade_centrality";
    private static final String MEANING =
            "A node's cascade centrality is how many nodes end up active on average, itself included, when a cascade starts from that node alone.";

    private static final SettingGroup GROUP = new SettingGroup();

    public static final Setting<String> SCENARIO = GROUP.declare("scenario", Syntax.TEXT, "")
            .option(
                    "--scenario",
                    "NAME",
                    "In a graph file, write columns of this run's own, beside those of other runs.");

    public CentralityAnalysis() {
        super(
                "centrality",
                "Ranks the nodes by how many end up active, on average, when each alone is the seed.",
                GROUP);
    }

    public static String columnId(Settings settings) {
        String scenario = settings.get(SCENARIO).strip();
        if (scenario.isEmpty()) {
            return COLUMN;
        }
        String suffix = Words.slug(scenario);
        // Neither may be taken for another run's values or standard errors.
        String id = COLUMN + "_" + (suffix.isEmpty() ? Integer.toHexString(scenario.hashCode()) : suffix);
        return id.endsWith(ResultColumns.ERROR_SUFFIX) ? id + "_run" : id;
    }

    @Override
    public boolean draws() {
        return true;
    }

    @Override
    protected boolean isDiagnosed() {
        return true;
    }

    @Override
    protected Findings<NodeValues> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        String column = columnId(request.settings);
        ResultColumns.requireRoomForEstimates(network, column);
        request.runner.allowStop();
        NodeValues values = Cascades.centrality(network.multiplex(), request.options, request.monitor);
        Findings<NodeValues> findings = new Findings<>(
                network,
                values,
                ResultTable.ranked(network, COLUMN, values),
                () -> CentralityReport.of(request, values, column));
        findings.columns.addAll(ResultColumns.estimates(column, values));
        findings.note("Method: " + ResultWords.describe(values.provenance(), request.options));
        findings.picture = Optional.of(monitor -> Picture.ofCentrality(network, values, request.options));
        return findings;
    }

    /** What a node's cascade centrality is, as a sentence. */
    public static String meaning(Unit unit) {
        return unit.name
                .map(name -> "Here a node's cascade centrality is how much in " + name
                        + " is reached on average, its own included, when a cascade starts from that node alone.")
                .orElse(MEANING);
    }
}
