package org.multiplexcascade.layers.watch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.graph.BlockedNodes;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Notice;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.memory.Heap;
import org.openide.util.RequestProcessor;

/**
 * Keeps a snapshot of the current workspace up to date, once for all the windows that are listening.
 *
 * <p>Listeners are called on the feed's own thread. While nobody listens, it does nothing and holds nothing.
 */
public final class SnapshotFeed {
    /** What the current workspace gives: no graph, or a graph with either a snapshot or the reason for none. */
    public static final class State {
        private final @Nullable GraphModel model;
        private final @Nullable Snapshot snapshot;
        private final @Nullable Notice problem;

        private State(@Nullable GraphModel model, @Nullable Snapshot snapshot, @Nullable Notice problem) {
            this.model = model;
            this.snapshot = snapshot;
            this.problem = problem;
        }

        public Optional<GraphModel> graphModel() {
            return Optional.ofNullable(model);
        }

        public Optional<Snapshot> snapshot() {
            return Optional.ofNullable(snapshot);
        }

        /** Whether the problem is only that the first snapshot is on its way. */
        public boolean isReading() {
            return READING.equals(problem);
        }

        public Optional<Notice> problem() {
            return Optional.ofNullable(problem);
        }
    }

    private static final Notice READING = new Notice("Reading the graph...");
    private static final int POLL_MILLIS = 400;
    private static final RequestProcessor THREAD = new RequestProcessor(SnapshotFeed.class);
    private static final SnapshotFeed INSTANCE = new SnapshotFeed();

    private final List<Consumer<State>> listeners = new CopyOnWriteArrayList<>();
    private final RequestProcessor.Task poll = THREAD.create(this::poll);
    private @Nullable State state;
    private @Nullable GraphWatch watch;

    private SnapshotFeed() {}

    /** The listener hears the present state, and then every change. */
    public static void addListener(Consumer<State> listener) {
        THREAD.execute(() -> {
            INSTANCE.update();
            INSTANCE.listeners.add(listener);
            listener.accept(Objects.requireNonNull(INSTANCE.state));
            INSTANCE.poll.schedule(POLL_MILLIS);
        });
    }

    public static void removeListener(Consumer<State> listener) {
        THREAD.execute(() -> INSTANCE.listeners.remove(listener));
    }

    /** Looks for changes now, rather than at the next regular look. */
    public static void refresh() {
        INSTANCE.poll.schedule(0);
    }

    private void poll() {
        if (listeners.isEmpty()) {
            follow(null);
            state = null;
            return;
        }
        poll.schedule(POLL_MILLIS);
        update();
    }

    private void update() {
        GraphModel model = Workspaces.currentGraph().orElse(null);
        if (state == null || state.model != model) {
            follow(model);
            // At once, so that no window acts on the last workspace while a large graph is being read.
            publish(new State(model, null, model == null ? null : READING));
        }
        if (model != null && watch != null && watch.hasChanged()) {
            publish(read(model));
        }
    }

    private void follow(@Nullable GraphModel model) {
        if (watch != null) {
            watch.close();
        }
        watch = model == null ? null : new GraphWatch(model);
    }

    private static State read(GraphModel model) {
        try {
            BlockedNodes.of(model).review();
            return new State(model, Snapshot.take(model), null);
        } catch (MappingException e) {
            return new State(model, null, e.notice());
        } catch (OutOfMemoryError e) {
            return new State(model, null, new Notice(Heap.exhausted()));
        }
    }

    private void publish(State next) {
        state = next;
        listeners.forEach(listener -> listener.accept(next));
    }
}
