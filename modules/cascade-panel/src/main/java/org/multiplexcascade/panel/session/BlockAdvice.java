package org.multiplexcascade.panel.session;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.block.BlockAnalysis;
import org.multiplexcascade.analysis.block.BlockComparison;
import org.multiplexcascade.core.Blocking;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.gephi.graph.BlockedNodes;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.gephi.run.ChosenMethod;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.settings.Settings;
import org.openide.util.NbBundle;

/**
 * One workspace's search for the nodes to block.
 *
 * <p>Its figures come on top of the user's own blocked nodes. Those that it blocked itself are kept apart from these:
 * they do not outdate it, and its next choice or search replaces them.
 */
@NbBundle.Messages("BlockAdvice.search=Who to block")
public final class BlockAdvice {
    /** What a search found, with all that it was given. */
    public static final class Found {
        public final Snapshot snapshot;
        public final BlockComparison comparison;
        public final RunOptions options;
        public final Optional<String> among;

        Found(Snapshot snapshot, BlockComparison comparison, RunOptions options, Optional<String> among) {
            this.snapshot = snapshot;
            this.comparison = comparison;
            this.options = options;
            this.among = among;
        }

        /** The first so many nodes of a choice. */
        public List<Node> nodes(Blocking choice, int count) {
            return Arrays.stream(choice.nodes())
                    .limit(count)
                    .mapToObj(snapshot::node)
                    .collect(Collectors.toList());
        }
    }

    private final CascadeSession session;
    private final BackgroundRun search;
    private final Set<String> advised = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Found found;

    BlockAdvice(CascadeSession session, Runnable changed) {
        this.session = session;
        search = new BackgroundRun(Bundle.BlockAdvice_search(), changed);
    }

    /** Finds the k nodes that cut the seeds' spread most, and blocks them. */
    public void find(int k) {
        GraphModel model = session.model();
        search.startOn(model, runner -> {
            BlockedNodes.of(model).review();
            BlockAnalysis analysis = new BlockAnalysis();
            Optional<String> among = session.among();
            RunOptions options = ChosenMethod.get();
            Snapshot snapshot =
                    runner.map(model, SavedMapping.read(model).with(MappingSettings.BLOCKED, usersOwn()), analysis);
            Settings settings = CascadeSession.seeding(snapshot, session.seeds())
                    .with(BlockAnalysis.COUNT, k)
                    .with(MarkedNodes.AMONG, among);
            Findings<BlockComparison> findings = analysis.run(snapshot.network(), settings, options, runner);
            snapshot.write(findings.columns);
            Found latest = new Found(snapshot, findings.result, options, among);
            found = latest;
            follow(latest.nodes(latest.comparison.best, k));
            return latest;
        });
    }

    /** Blocks these nodes in place of those that it blocked before. */
    public void follow(List<Node> nodes) {
        synchronized (session) {
            Set<String> own = Set.copyOf(usersOwn());
            session.blocked().change(Set.copyOf(advised), nodes);
            nodes.stream()
                    .map(BlockedNodes::id)
                    .filter(Predicate.not(own::contains))
                    .forEach(advised::add);
        }
    }

    /** Whether just these are blocked, beside the user's own. */
    public boolean isFollowing(List<Node> nodes) {
        synchronized (session) {
            advised.retainAll(Set.copyOf(session.blocked().names()));
            return advised.equals(nodes.stream().map(BlockedNodes::id).collect(Collectors.toSet()));
        }
    }

    /** Whether a search now could find something else. */
    public boolean isOutdated(Found then, Scene now) {
        synchronized (session) {
            return now.snapshot()
                            .filter(then.snapshot::sameApartFromBlockedNodes)
                            .isEmpty()
                    || !Set.copyOf(usersOwn())
                            .equals(Set.copyOf(then.snapshot.mapping().blockedNodes()))
                    || !Arrays.equals(then.comparison.seeds, Outcome.visible(then.snapshot, session.seeds()))
                    || !then.among.equals(session.among());
        }
    }

    public BackgroundRun search() {
        return search;
    }

    public Optional<Found> found() {
        return Optional.ofNullable(found);
    }

    /** If the user blocks one of these again, it is the user's own. */
    void disown(Collection<String> names) {
        names.forEach(advised::remove);
    }

    private List<String> usersOwn() {
        return session.blocked().names().stream()
                .filter(Predicate.not(advised::contains))
                .collect(Collectors.toList());
    }
}
