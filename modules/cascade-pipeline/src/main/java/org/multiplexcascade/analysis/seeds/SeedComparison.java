package org.multiplexcascade.analysis.seeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.analysis.ObviousChoices;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Guarantee;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.run.Runner;

/** The k seeds that spread furthest together, beside the top k by degree and by cascade centrality. */
public final class SeedComparison {
    /** The first seed, the first two, and so on up to all k. */
    public final List<SeedSet> steps;

    /** It never measures worse than the other two. */
    public final SeedSet best;

    /** Degree is how many ties listen to a node, over all layers. */
    public final SeedSet byDegree;

    public final SeedSet byCentrality;

    /** How close {@link #best} is sure to come to the best possible set, where the search can tell. */
    public final Optional<Guarantee> guarantee;

    /** Whether {@link #byCentrality} goes by the search's first round. */
    final boolean ranksRoughly;

    private final boolean isBorrowed;

    /** Does all the work, so call it off the Swing thread. The candidates are k or more, in ascending order. */
    SeedComparison(Multiplex multiplex, int k, int[] candidates, RunOptions options, Monitor monitor) {
        Monitor atEnd = Runner.part(monitor, 1, 1);
        int[] popular = ObviousChoices.topByDegree(multiplex, candidates, k);
        SeedSet probe = SeedSet.evaluate(multiplex, popular, options.withSamples(1), Runner.part(monitor, 0, 0));
        boolean samples = probe.isSampled();
        BestSeeds found = Cascades.bestSeedsBeside(
                multiplex, popular, candidates, options, Runner.part(monitor, 0, samples ? 1 : 0.7));
        Function<BestSeeds, List<SeedSet>> stepsOf =
                ranked -> samples ? steps(ranked) : computed(multiplex, steps(ranked), options, atEnd);
        Optional<int[]> computedTop = samples
                ? Optional.empty()
                : Optional.of(Cascades.centrality(multiplex, options.withSamples(1), Runner.part(monitor, 0.7, 1)))
                        .filter(centralities -> centralities.provenance().accuracy() != Accuracy.SAMPLED)
                        .map(centralities -> ObviousChoices.topBy(centralities, candidates, k));
        ranksRoughly = computedTop.isEmpty();
        NodeValues sampled = found.rivalSpreads().orElseThrow();
        SeedSet[] rivals = samples
                ? new SeedSet[] {SeedSet.of(popular, sampled, 0), SeedSet.of(found.topAlone(), sampled, 1)}
                : new SeedSet[] {
                    probe, SeedSet.evaluate(multiplex, computedTop.orElseGet(found::topAlone), options, atEnd)
                };
        List<SeedSet> leading = stepsOf.apply(found);
        Optional<Guarantee> ofLeading = found.guarantee();
        boolean borrowed = false;
        for (int place = 0; place < rivals.length; place++) {
            if (rivals[place].beats(leading.get(k - 1))) {
                // Under a precision its steps may take other samples than it did beside the search, so it must win
                // again.
                BestSeeds ranked = Cascades.rankedSeeds(multiplex, rivals[place].seeds, options, atEnd);
                List<SeedSet> own = stepsOf.apply(ranked);
                rivals[place] = own.get(k - 1);
                if (rivals[place].beats(leading.get(k - 1))) {
                    leading = own;
                    ofLeading = ofLeading.map(bound -> bound.forRival(ranked));
                    borrowed = true;
                }
            }
        }
        isBorrowed = borrowed;
        steps = leading;
        best = steps.get(k - 1);
        guarantee = best.provenance.accuracy() == Accuracy.EXACT
                ? ofLeading.map(bound -> bound.forExactSpread(best.spread))
                : ofLeading;
        // One set must not show two estimates.
        byDegree = rivals[0].hasSameSeedsAs(best) ? best : rivals[0];
        byCentrality = rivals[1].hasSameSeedsAs(best) ? best : rivals[1];
    }

    /** What the seed of this rank, from 0, adds to those before it. */
    public double gain(int rank) {
        return steps.get(rank).spread - (rank == 0 ? 0 : steps.get(rank - 1).spread);
    }

    /** How the seeds and their spread were found, and the guarantee. A sampled result's own notes speak of the search. */
    public String describe(RunOptions options) {
        String search = best.isSampled() ? "" : " The seeds were chosen by a search, so a better set may exist.";
        return ResultWords.describe(best.provenance, options)
                + (isBorrowed ? " " + ObviousChoices.BORROWED : search)
                + guarantee.map(bound -> " " + bound.inWords()).orElse("");
    }

    /** The three choices, by their names in a report. */
    public Map<String, SeedSet> choices() {
        return ObviousChoices.named("Best seeds found", steps.size(), best, byDegree, byCentrality);
    }

    private static List<SeedSet> steps(BestSeeds found) {
        return IntStream.range(0, found.size())
                .mapToObj(rank -> new SeedSet(
                        IntStream.rangeClosed(0, rank).map(found::node).toArray(),
                        found.spread(rank),
                        found.standardError(rank),
                        found.lower(rank),
                        found.upper(rank),
                        found.provenance()))
                .collect(Collectors.toList());
    }

    /** The search always samples. Where the chosen method does not, it evaluates the seeds that the search found. */
    private static List<SeedSet> computed(
            Multiplex multiplex, List<SeedSet> sampled, RunOptions options, Monitor monitor) {
        List<SeedSet> computed = new ArrayList<>();
        for (SeedSet step : sampled) {
            SeedSet evaluated = SeedSet.evaluate(multiplex, step.seeds, options, monitor);
            if (evaluated.isSampled()) {
                return sampled;
            }
            computed.add(evaluated);
        }
        return computed;
    }
}
