package org.multiplexcascade.panel.session;

import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.analysis.trace.Explanation;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.openide.util.NbBundle;

/** Why one workspace's nodes have their chances. It takes a run of its own, so it is worked out only on request. */
@NbBundle.Messages("Reasons.run=Explaining the cascade")
public final class Reasons {
    private final GraphModel model;
    private final Runnable changed;
    private final BackgroundRun run;

    private volatile @Nullable Node asked;
    private @Nullable Outcome explained;
    private @Nullable Explanation explanation;

    Reasons(GraphModel model, Runnable changed) {
        this.model = model;
        this.changed = changed;
        run = new BackgroundRun(Bundle.Reasons_run(), changed);
    }

    public void askAbout(Node node) {
        asked = node;
        changed.run();
    }

    public Optional<Node> asked() {
        return Optional.ofNullable(asked).filter(node -> node.getStoreId() >= 0);
    }

    /** Empty until the work, which the first call for an outcome starts, is done. */
    public synchronized Optional<Explanation> explain(Outcome outcome) {
        if (!outcome.equals(explained)) {
            explained = outcome;
            explanation = null;
            run.startOn(model, runner -> {
                Workspaces.holding(model).ifPresent(runner::cancelWith);
                return keep(
                        outcome,
                        SpreadAnalysis.explain(
                                outcome.snapshot().network(),
                                outcome.seeds(),
                                outcome.spread(),
                                outcome.options,
                                runner));
            });
        }
        return Optional.ofNullable(explanation);
    }

    public BackgroundRun run() {
        return run;
    }

    private synchronized Explanation keep(Outcome outcome, Explanation found) {
        if (outcome.equals(explained)) {
            explanation = found;
        }
        return found;
    }
}
