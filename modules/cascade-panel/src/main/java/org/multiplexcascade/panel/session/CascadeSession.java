package org.multiplexcascade.panel.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.analysis.spread.SpreadResult;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.gephi.graph.BlockedNodes;
import org.multiplexcascade.gephi.graph.SavedAmong;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.gephi.run.ChosenMethod;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.layers.watch.SnapshotFeed;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;

/**
 * One workspace's seeds and blocked nodes, the cascade from them, and what of it the canvas shows.
 *
 * <p>Any thread may call it, and no call waits for a computation or for the graph's lock. It only ever writes to its
 * own graph, whichever workspace is current. Listeners are called on any thread and must not block.
 */
@NbBundle.Messages({
    "CascadeSession.run=Cascade",
    "CascadeSession.noVisibleSeed=None of the seeds is in the visible graph. Turn the filter off, or choose other seeds."
})
public final class CascadeSession {
    private final GraphModel model;
    private final Painter painter;
    private final BackgroundRun run;
    private final SeedAdvice advice;
    private final BlockList blocked;
    private final BlockedNodes blockedNodes;
    private final BlockAdvice blockAdvice = new BlockAdvice(this, this::changed);
    private final Reasons reasons;
    private final Checkup checkup = new Checkup(this::changed);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final RequestProcessor painting = new RequestProcessor("Cascade colours");
    private final RequestProcessor.Task repaint = painting.create(this::paint);

    private final StrengthPreview preview = new StrengthPreview(this, outcome -> show(Frame.steadyState(outcome)));
    private List<Node> seeds;
    private boolean soughtSeeds;
    private @Nullable Frame frame;
    private boolean frameOnCanvas;
    private boolean highlightsTies;

    /** While there are no seeds, the graph whose blocked nodes the canvas marks. */
    private @Nullable Snapshot blockedOnCanvas;

    private CascadeSession(GraphModel model) {
        this.model = model;
        blockedNodes = BlockedNodes.of(model);
        blocked = new BlockList(this, blockedNodes);
        painter = new Painter(model);
        reasons = new Reasons(model, this::changed);
        run = new BackgroundRun(Bundle.CascadeSession_run(), this::changed);
        advice = new SeedAdvice(model, this::changed, this::setSeeds);
        seeds = SavedSeeds.read(model);
    }

    /** The session of the open workspace that holds this graph. */
    public static Optional<CascadeSession> of(GraphModel model) {
        return Workspaces.holding(model).map(CascadeSession::of);
    }

    /** The session of the open workspace that holds this node. */
    public static Optional<CascadeSession> holding(Node node) {
        return node.getStoreId() < 0
                ? Optional.empty()
                : of(node.getTable().getGraph().getModel());
    }

    private static synchronized CascadeSession of(Workspace workspace) {
        CascadeSession session = workspace.getLookup().lookup(CascadeSession.class);
        if (session == null) {
            session = new CascadeSession(Workspaces.graphOf(workspace));
            workspace.add(session);
        }
        return session;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** The seeds in the order of their choosing, without those that were deleted from the graph since. */
    public synchronized List<Node> seeds() {
        // A copy from another workspace can bring seeds after this session began.
        if (seeds.isEmpty() && !soughtSeeds && !SavedSeeds.ids(model).isEmpty()) {
            soughtSeeds = true;
            painting.execute(this::takeSavedSeeds);
        }
        return seeds.stream().filter(node -> node.getStoreId() >= 0).collect(Collectors.toList());
    }

    /** Runs the cascade from these seeds at once. With none, all but the blocked nodes look as the user had them. */
    public synchronized void setSeeds(Collection<Node> nodes) {
        // A deleted node equals a new one with its id, and must not keep that one out.
        seeds = nodes.stream().filter(node -> node.getStoreId() >= 0).distinct().collect(Collectors.toList());
        SavedSeeds.write(model, seeds);
        runCascade();
    }

    public synchronized boolean areSeeds(Collection<Node> nodes) {
        return Set.copyOf(seeds()).containsAll(nodes);
    }

    public synchronized void addSeeds(Collection<Node> nodes) {
        List<Node> next = new ArrayList<>(seeds());
        next.addAll(nodes);
        setSeeds(next);
    }

    /** Adds the nodes to the seeds or, if all of them are seeds already, takes them out. */
    public synchronized void toggleSeeds(Collection<Node> nodes) {
        if (areSeeds(nodes)) {
            List<Node> next = new ArrayList<>(seeds());
            next.removeAll(Set.copyOf(nodes));
            setSeeds(next);
        } else {
            addSeeds(nodes);
        }
    }

    /** Runs the cascade on the graph as it is now, colours the nodes and writes the columns. */
    public synchronized void runCascade() {
        preview.end();
        List<Node> chosen = seeds();
        if (chosen.isEmpty()) {
            frame = null;
            restoreColours();
            if (!blocked.names().isEmpty() || mapping().blockedFrom().isPresent()) {
                run.startOn(model, runner -> markBlocked(map(runner), runner));
            }
        } else {
            SnapshotFeed.refresh();
            run.startOn(model, runner -> compute(chosen, runner));
        }
    }

    /** Colours the nodes by a rough estimate at another strength. It changes neither the mapping nor the table. */
    public synchronized void previewStrength(Snapshot snapshot, double strength) {
        run.forget();
        preview.ask(snapshot, seeds(), strength);
    }

    public GraphModel model() {
        return model;
    }

    /** Among which nodes the searches choose, as COLUMN[=VALUE]; empty for all. */
    public Optional<String> among() {
        return SavedAmong.read(model);
    }

    public void setAmong(Optional<String> mark) {
        SavedAmong.write(model, mark);
        changed();
    }

    public Mapping mapping() {
        return MappingForm.mappingOf(model);
    }

    /** Saves the changed mapping, and runs the cascade with it. */
    public synchronized void changeMapping(UnaryOperator<Mapping> change) {
        synchronized (blockedNodes) {
            Mappings.set(model, change.apply(mapping()));
        }
        SnapshotFeed.refresh();
        runCascade();
    }

    public Checkup checkup() {
        return checkup;
    }

    public BackgroundRun run() {
        return run;
    }

    public SeedAdvice advice() {
        return advice;
    }

    public BlockList blocked() {
        return blocked;
    }

    public BlockAdvice blockAdvice() {
        return blockAdvice;
    }

    public Reasons reasons() {
        return reasons;
    }

    /** The latest outcome, at the step where its playback stands. */
    public synchronized Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    /** False once the user's colours were restored. */
    public synchronized boolean isFrameOnCanvas() {
        return frameOnCanvas;
    }

    public synchronized void showStep(int step) {
        if (frame != null) {
            show(frame.at(step));
        }
    }

    public synchronized void showSteadyState() {
        if (frame != null) {
            show(Frame.steadyState(frame.outcome()));
        }
    }

    /** Shows the end of the first sampled cascade or, if a single cascade is showing already, of the next. */
    public void showAnotherCascade() {
        painting.execute(() -> frame().ifPresent(from -> {
            int world = from.single().map(SingleCascade::number).orElse(0);
            Frame next = new Frame(from.outcome(), new SingleCascade(from.outcome(), world), Integer.MAX_VALUE);
            synchronized (this) {
                if (frame != null && frame.outcome().equals(from.outcome())) {
                    show(next);
                }
            }
        }));
    }

    /** Whether the canvas highlights the ties of a single cascade, whenever one is showing. */
    public synchronized boolean highlightsTies() {
        return highlightsTies;
    }

    public synchronized void highlightTies(boolean wanted) {
        highlightsTies = wanted;
        frame().ifPresent(this::show);
    }

    public boolean canRestoreColours() {
        return painter.canRestore();
    }

    /** Brings back the user's colours, sizes and edges. Also ends the run, which would paint over them again. */
    public synchronized void restoreColours() {
        preview.end();
        run.forget();
        frameOnCanvas = false;
        blockedOnCanvas = null;
        repaint.schedule(0);
        changed();
    }

    private void takeSavedSeeds() {
        List<Node> saved = SavedSeeds.read(model);
        synchronized (this) {
            if (seeds.isEmpty() && !SavedSeeds.ids(model).isEmpty()) {
                seeds = saved;
            }
        }
        changed();
    }

    /** The setting that names those of the seeds that are part of the snapshot. */
    static Settings seeding(Snapshot snapshot, List<Node> seeds) throws InputException {
        List<String> ids = Arrays.stream(Outcome.visible(snapshot, seeds))
                .mapToObj(snapshot::nodeId)
                .collect(Collectors.toList());
        if (ids.isEmpty() && !seeds.isEmpty()) {
            throw new InputException(Bundle.CascadeSession_noVisibleSeed());
        }
        return Settings.DEFAULTS.with(MarkedNodes.SEEDS, ids);
    }

    private Snapshot map(GephiRunner runner) throws InputException {
        blockedNodes.review();
        return runner.map(model, SavedMapping.read(model), new SpreadAnalysis(null));
    }

    private synchronized Snapshot markBlocked(Snapshot snapshot, GephiRunner runner) {
        runner.checkCancelled();
        blockedOnCanvas = snapshot;
        repaint.schedule(0);
        return snapshot;
    }

    private Findings<SpreadResult> compute(List<Node> chosen, GephiRunner runner) throws InputException {
        RunOptions options = ChosenMethod.get();
        Snapshot snapshot = map(runner);
        Findings<SpreadResult> findings = new SpreadAnalysis(
                        first -> publish(new Outcome(snapshot, snapshot.multiplex(), first, options, true), runner))
                .run(snapshot.network(), seeding(snapshot, chosen), options, runner);
        publish(new Outcome(snapshot, snapshot.multiplex(), findings.result, options, false), runner);
        snapshot.write(findings.columns);
        return findings;
    }

    private synchronized void publish(Outcome outcome, GephiRunner runner) {
        runner.checkCancelled();
        show(Frame.steadyState(outcome));
    }

    private void show(Frame next) {
        frame = next;
        frameOnCanvas = true;
        blockedOnCanvas = null;
        repaint.schedule(0);
        changed();
    }

    /** Paints what is wanted by now, so that a quick drag of the slider skips steps rather than queues them. */
    private void paint() {
        Frame wanted;
        Snapshot onlyBlocked;
        boolean withTies;
        synchronized (this) {
            wanted = frameOnCanvas ? frame : null;
            onlyBlocked = blockedOnCanvas;
            withTies = highlightsTies;
        }
        if (wanted != null) {
            painter.paint(wanted, withTies);
        } else if (onlyBlocked != null) {
            painter.paintBlocked(onlyBlocked);
        } else {
            painter.restore();
        }
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
