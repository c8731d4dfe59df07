package org.multiplexcascade.analysis.seeds;

import java.util.ArrayList;
import java.util.List;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.ObviousChoices;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.wording.Words;

/** The report of a search for the best seeds. */
final class SeedsReport {
    private static final String ROUGH_CENTRALITY =
            "Cascade centrality here is the search's first estimate, so its top may differ from that of a full ranking.";

    private SeedsReport() {}

    static Page of(Request request, SeedComparison seeds) {
        MappedNetwork network = request.network;
        Unit unit = network.unit();
        String method = seeds.describe(request.options);
        Page page = new Page("Best Seeds")
                .finding("Starting from " + Words.quotedList(network.labels(seeds.best.seeds), 5) + ", on average "
                        + unit.reached(seeds.best.describeSpread(unit)) + ".")
                .paragraph(method);
        MarkedNodes.amongInWords(request).ifPresent(page::paragraph);
        RunSections.warnings(page, network);
        List<List<String>> steps = new ArrayList<>();
        for (SeedSet step : seeds.steps) {
            steps.add(List.of(
                    Words.number(step.seeds.length),
                    network.nodeLabel(step.lastSeed()),
                    unit.number(seeds.gain(steps.size())),
                    step.describeSpread(unit)));
        }
        page.heading("What each seed adds")
                .table("rlrr", List.of("Rank", "Seed", "Gain", unit.titled("Spread so far")), steps);
        List<List<String>> choices = new ArrayList<>();
        seeds.choices()
                .forEach((name, set) ->
                        choices.add(List.of(name, set.describeSpread(unit), Words.list(network.labels(set.seeds)))));
        page.heading("Beside the obvious choices")
                .table("lrl", List.of("Choice", unit.titled("Spread"), "Seeds"), choices)
                .paragraph(ObviousChoices.DEGREE + (seeds.ranksRoughly ? " " + ROUGH_CENTRALITY : ""));
        RunSections.network(page, network);
        return RunSections.repeat(page, method, request.command());
    }
}
