package org.multiplexcascade.analysis.centrality;

import org.apache.commons.math3.stat.StatUtils;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.analysis.TopNodes;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.report.Charts;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** The report of a cascade centrality run. */
final class CentralityReport {

    private CentralityReport() {}

    static Page of(Request request, NodeValues values, String column) {
        MappedNetwork network = request.network;
        TopNodes top = new TopNodes(network, values);
        Unit unit = network.unit();
        String method = ResultWords.describe(values.provenance(), request.options);
        Page page = new Page(CentralityAnalysis.TITLE)
                .finding(headline(network, values, top))
                .paragraph(CentralityAnalysis.meaning(unit) + " " + method
                        + " The values are in the node column " + column + ", and their standard errors in " + column
                        + "_se.");
        RunSections.warnings(page, network);
        top.addTo(page.heading("The top nodes"), unit.titled("Cascade centrality"), unit.places());
        double[] all = Ranks.array(values);
        String spread =
                "The values run from " + ResultWords.interval(StatUtils.min(all), StatUtils.max(all), unit.places())
                        + ", with a median of " + unit.number(StatUtils.percentile(all, 50)) + " and a mean of "
                        + unit.number(StatUtils.mean(all)) + ".";
        page.heading("All nodes")
                .paragraph(spread
                        + (unit.name.isPresent() ? "" : " A value of 1 means that the node activates nobody else."))
                .chart(
                        () -> Charts.histogram(unit.titled("Cascade centrality"), all),
                        600,
                        260,
                        "How many nodes have each cascade centrality.");
        RunSections.network(page, network);
        return RunSections.repeat(page, method, request.command(values.provenance()));
    }

    private static String headline(MappedNetwork network, NodeValues values, TopNodes top) {
        int first = top.first();
        if (network.unit().name.isEmpty() && values.value(first) == 1) {
            return "No single node set off a cascade: each activated only itself.";
        }
        String text = "Node " + Words.quote(network.nodeLabel(first)) + " sets off the largest cascades: on average "
                + network.unit().ofAll(network.unit().number(values.value(first))) + ".";
        int rivals = top.worstRank(first) - 1;
        if (rivals == 0) {
            return text;
        }
        boolean sampled = values.provenance().accuracy() == Accuracy.SAMPLED;
        return text + (sampled ? " The sample cannot tell it apart from " : " It ties with ")
                + Words.count(rivals, "other node") + ".";
    }
}
