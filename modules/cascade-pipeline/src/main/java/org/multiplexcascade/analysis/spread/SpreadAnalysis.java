package org.multiplexcascade.analysis.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.CascadePictures;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.trace.Explanation;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Dynamics;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.findings.ResultColumns;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;

/** Each node's chance of ending up active in a cascade from the seeds. */
public final class SpreadAnalysis extends Analysis<SpreadResult> {
    public static final String COLUMN = "activation_probability";

    /** Samples times nodes of a first estimate: about a tenth of a second if every cascade takes every node. */
    private static final int FIRST_ESTIMATE_WORK = 500_000;

    private static final int FEWEST_SAMPLES = 20;
    private static final int ACTIVATIONS_FOR_SHARES = 2_000_000;
    private static final SettingGroup GROUP = new SettingGroup().including(MarkedNodes.SEEDS, MarkedNodes.SEEDS_FROM);

    public static final Setting<List<String>> SEEDS = MarkedNodes.SEEDS;

    public static final Setting<Optional<String>> WHY = GROUP.declare("why", Syntax.TEXT.optional(), Optional.empty())
            .option("--why", "NODE", "Also say through which neighbours and layers this node is most often reached.");

    private final @Nullable Consumer<SpreadResult> firstEstimates;

    /** With a listener, results can be played back, and it gets a first estimate where the run could keep it waiting. */
    public SpreadAnalysis(@Nullable Consumer<SpreadResult> firstEstimates) {
        super("spread", "Gives each node's chance of ending up active in a cascade from the seeds.", GROUP);
        this.firstEstimates = firstEstimates;
    }

    @Override
    public boolean plays() {
        return true;
    }

    /** The window that plays results back shows the diagnosis already, and a new seed must not wait for another. */
    @Override
    protected boolean isDiagnosed() {
        return firstEstimates == null;
    }

    @Override
    protected void check(Request request) throws InputException {
        MarkedNodes.seeds(request);
        askedAbout(request);
    }

    @Override
    protected Findings<SpreadResult> find(Request request) throws InputException {
        MappedNetwork network = request.network;
        int[] seeds = MarkedNodes.seeds(request);
        Optional<Integer> asked = askedAbout(request);
        SpreadResult result = firstEstimates == null
                ? new SpreadResult(
                        seeds,
                        Cascades.spread(
                                network.multiplex(),
                                seeds,
                                request.options,
                                asked.isPresent() ? request.part(0, 0.4) : request.monitor),
                        Optional.empty())
                : forPlayback(request, seeds, firstEstimates);
        Spread spread = result.spread;
        Request byId = MarkedNodes.byId(request, seeds);
        Optional<Explanation> explanation =
                asked.map(any -> explain(network, seeds, spread, request.options, request.part(0.4, 1)));
        List<String> answer = explanation.map(found -> found.why(asked.get())).orElse(List.of());
        Findings<SpreadResult> findings = new Findings<>(
                network,
                result,
                ResultTable.ranked(network, COLUMN, spread.probabilities()),
                () -> SpreadReport.of(
                        byId,
                        seeds,
                        spread,
                        explanation.orElseGet(() -> briefExplanation(request, seeds, spread)),
                        answer));
        findings.columns.addAll(ResultColumns.estimates(COLUMN, spread.probabilities()));
        findings.note("Method: " + ResultWords.describe(spread.provenance(), request.options));
        findings.note("Spread: " + ResultWords.describe(spread, network.unit()));
        if (!answer.isEmpty()) {
            findings.note("Why: " + String.join(" ", answer));
        }
        CascadePictures.add(findings, network.multiplex(), seeds, request.options, monitor -> spread);
        findings.coloursGraph = true;
        return findings;
    }

    private static Optional<Integer> askedAbout(Request request) throws InputException {
        Optional<String> name = request.settings.get(WHY);
        return name.isPresent() ? Optional.of(request.network.findNode(name.get())) : Optional.empty();
    }

    /** Explains a spread from the same samples, if it was sampled. */
    public static Explanation explain(
            MappedNetwork network, int[] seeds, Spread spread, RunOptions options, Monitor monitor) {
        return new Explanation(network, seeds, inWorldsOf(spread, options), monitor);
    }

    /** The options that sample just the worlds that the spread did, if it was sampled. */
    private static RunOptions inWorldsOf(Spread spread, RunOptions options) {
        int samples = spread.provenance().samples();
        return RunOptions.defaults()
                .withRandomSeed(options.randomSeed())
                .withThreads(options.threads())
                .withSamples(samples > 0 ? samples : Math.min(options.samples(), RunOptions.DEFAULT_SAMPLES));
    }

    /** Enough for the layers' shares, which settle in few cascades if those are large. Only a report asks for it. */
    private static Explanation briefExplanation(Request request, int[] seeds, Spread spread) {
        RunOptions all = inWorldsOf(spread, request.options);
        double active = Arrays.stream(Ranks.array(spread.probabilities())).sum();
        int samples = (int) Math.min(all.samples(), Math.max(FEWEST_SAMPLES, ACTIVATIONS_FOR_SHARES / active));
        return new Explanation(request.network, seeds, all.withSamples(samples), Monitor.NONE);
    }

    /** From so few samples that it keeps nobody waiting. */
    public static SpreadResult firstEstimate(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        Dynamics first = Cascades.dynamics(
                multiplex, seeds, options.withSamples(Math.min(few(multiplex), options.samples())), monitor);
        return new SpreadResult(seeds, first.spread(), Optional.of(first));
    }

    private static int few(Multiplex multiplex) {
        return Math.max(FEWEST_SAMPLES, FIRST_ESTIMATE_WORK / multiplex.nodeCount());
    }

    private static SpreadResult forPlayback(Request request, int[] seeds, Consumer<SpreadResult> meanwhile) {
        Multiplex multiplex = request.network.multiplex();
        RunOptions options = request.options;
        if (few(multiplex) < options.samples() / 2) {
            meanwhile.accept(firstEstimate(multiplex, seeds, options, request.part(0, 0)));
        }
        // This is the answer unless it is sampled. If it is, the dynamics hold the same digits as a sampled spread.
        Spread computed = Cascades.spread(multiplex, seeds, options.withSamples(FEWEST_SAMPLES), request.part(0, 0));
        request.runner.allowStop();
        Dynamics dynamics = Cascades.dynamics(multiplex, seeds, options, request.monitor);
        boolean sampled = computed.provenance().accuracy() == Accuracy.SAMPLED;
        return new SpreadResult(seeds, sampled ? dynamics.spread() : computed, Optional.of(dynamics));
    }
}
