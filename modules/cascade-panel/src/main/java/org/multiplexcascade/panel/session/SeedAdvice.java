package org.multiplexcascade.panel.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.seeds.BestSeedsAnalysis;
import org.multiplexcascade.analysis.seeds.SeedComparison;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.gephi.graph.SavedAmong;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.gephi.run.CentralityService;
import org.multiplexcascade.gephi.run.ChosenMethod;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.seeds.Ranking;
import org.multiplexcascade.panel.seeds.SeedSets;
import org.multiplexcascade.settings.Settings;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;

/** One workspace's runs that suggest seeds: the most central nodes, and the best few together. */
@NbBundle.Messages("SeedAdvice.search=Best seeds")
public final class SeedAdvice {
    private final GraphModel model;
    private final Runnable changed;
    private final Consumer<List<Node>> useAsSeeds;
    private final BackgroundRun search;

    private volatile @Nullable Runnable rankingRun;
    private volatile @Nullable String rankingProblem;
    private volatile @Nullable Ranking ranking;
    private volatile RunOptions rankingOptions = RunOptions.defaults();
    private volatile @Nullable SeedSets seedSets;
    private boolean superseded;

    SeedAdvice(GraphModel model, Runnable changed, Consumer<List<Node>> useAsSeeds) {
        this.model = model;
        this.changed = changed;
        this.useAsSeeds = useAsSeeds;
        search = new BackgroundRun(Bundle.SeedAdvice_search(), changed);
    }

    /** Runs Cascade Centrality as the Statistics window does, so that its columns and its report are there too. */
    public synchronized void rank() {
        // Gephi's controller runs on whichever workspace is current.
        if (isRanking() || Workspaces.currentGraph().filter(model::equals).isEmpty()) {
            return;
        }
        rankingProblem = null;
        RunOptions options = ChosenMethod.get();
        rankingRun = Lookup.getDefault()
                .lookup(CentralityService.class)
                .start(
                        options,
                        (snapshot, values) -> ranked(new Ranking(snapshot, values), options, null),
                        problem -> ranked(ranking, rankingOptions, problem.inGephi()));
        changed.run();
    }

    /** The same, in place of a ranking that is under way. */
    public synchronized void rankAfresh() {
        superseded = isRanking();
        cancelRanking();
        rank();
    }

    private synchronized void ranked(@Nullable Ranking latest, RunOptions options, @Nullable String problem) {
        rankingOptions = options;
        ranking = latest;
        rankingProblem = problem;
        rankingRun = null;
        if (superseded) {
            superseded = false;
            rank();
        }
        changed.run();
    }

    public boolean isRanking() {
        return rankingRun != null;
    }

    public void cancelRanking() {
        Optional.ofNullable(rankingRun).ifPresent(Runnable::run);
    }

    /** Why the last ranking ended without its result. */
    public Optional<String> rankingProblem() {
        return Optional.ofNullable(rankingProblem);
    }

    public RunOptions rankingOptions() {
        return rankingOptions;
    }

    public Optional<Ranking> ranking() {
        return Optional.ofNullable(ranking);
    }

    /** Finds the k nodes that spread furthest together, and makes them the seeds. */
    public void findBest(int k) {
        search.startOn(model, runner -> {
            BestSeedsAnalysis analysis = new BestSeedsAnalysis();
            Snapshot snapshot = runner.map(model, SavedMapping.read(model), analysis);
            Optional<String> among = SavedAmong.read(model);
            RunOptions options = ChosenMethod.get();
            Findings<SeedComparison> findings = analysis.run(
                    snapshot.network(),
                    Settings.DEFAULTS.with(BestSeedsAnalysis.COUNT, k).with(MarkedNodes.AMONG, among),
                    options,
                    runner);
            snapshot.write(findings.columns);
            SeedSets found = new SeedSets(snapshot, findings.result, options, among);
            seedSets = found;
            useAsSeeds.accept(found.nodes(found.comparison.best));
            return found;
        });
    }

    public BackgroundRun search() {
        return search;
    }

    public Optional<SeedSets> seedSets() {
        return Optional.ofNullable(seedSets);
    }
}
