package org.multiplexcascade.panel.session;

import java.util.Optional;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.Snapshot;

/** A workspace's session beside its graph as it is now, which tells whether a result still holds. */
public final class Scene {
    private final CascadeSession session;
    private final @Nullable Snapshot now;

    /** There is no snapshot while the mapping cannot be applied. */
    public Scene(CascadeSession session, @Nullable Snapshot now) {
        this.session = session;
        this.now = now;
    }

    public CascadeSession session() {
        return session;
    }

    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(now);
    }

    /** Whether the graph, its filter or its mapping has changed since in a way that could change a result. */
    public boolean outdates(Snapshot then) {
        return now == null || !now.sameNetworkAs(then);
    }

    /** Whether a filter hides the node, which leaves it out of every run. */
    public boolean hides(Node node) {
        return now != null && now.indexOf(node) < 0;
    }

    public boolean blocks(Node node) {
        return now != null && !hides(node) && now.multiplex().isBlocked(now.indexOf(node));
    }
}
