package org.multiplexcascade.analysis.layers;

import java.util.List;
import java.util.Optional;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.mapping.Layer;
import org.multiplexcascade.settings.SettingGroup;

/** The layers as they will be used. It computes nothing beyond the mapping. */
public final class LayersAnalysis extends Analysis<List<Layer>> {
    public LayersAnalysis() {
        super(
                "layers",
                "Lists the layers as they will be used, with what was chosen and any warnings.",
                new SettingGroup());
    }

    @Override
    public boolean draws() {
        return true;
    }

    @Override
    public boolean computes() {
        return false;
    }

    @Override
    protected Findings<List<Layer>> find(Request request) {
        List<Layer> layers = request.network.layers();
        ResultTable table = new ResultTable(
                List.of("layer", "nodes", "edges"),
                layers.size(),
                row -> List.of(layers.get(row).name, layers.get(row).nodes, layers.get(row).edges));
        Findings<List<Layer>> findings =
                new Findings<>(request.network, layers, table, () -> OverlapReport.of(request.network));
        findings.picture = Optional.of(monitor -> Picture.ofLayers(request.network));
        return findings;
    }
}
