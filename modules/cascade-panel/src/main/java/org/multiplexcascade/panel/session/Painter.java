package org.multiplexcascade.panel.session;

import java.awt.Color;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.gephi.colours.NodeColours;
import org.multiplexcascade.gephi.colours.NodeSizes;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.TieHighlight;

/** Puts a cascade on one graph's canvas, and takes it off again. Only {@link #canRestore} waits for no lock. */
final class Painter {
    /** As multiples of the user's largest node, so that neither can be taken for one of the rest. */
    private static final double SEED_SIZE = 2.1;

    private static final double BLOCKED_SIZE = 1.5;

    private final GraphModel model;
    private final NodeColours colours;
    private final NodeSizes sizes;

    Painter(GraphModel model) {
        this.model = model;
        colours = new NodeColours(model);
        sizes = new NodeSizes(model);
    }

    void paint(Frame frame, boolean withTies) {
        paintNodes(frame.outcome().snapshot(), frame.colours(), frame.outcome()::isSeed);
        frame.single()
                .filter(any -> withTies)
                .ifPresentOrElse(cascade -> cascade.ties.show(frame.step()), () -> TieHighlight.remove(model));
    }

    /** For a graph without seeds, whose other nodes keep their own looks. */
    void paintBlocked(Snapshot snapshot) {
        paintNodes(
                snapshot,
                node -> snapshot.multiplex().isBlocked(node) ? CascadeColours.BLOCKED_COLOUR : null,
                node -> false);
        TieHighlight.remove(model);
    }

    boolean canRestore() {
        return colours.isPainted() || sizes.areChanged() || TieHighlight.isShown(model);
    }

    void restore() {
        colours.restore();
        sizes.restore();
        TieHighlight.remove(model);
    }

    private void paintNodes(Snapshot snapshot, IntFunction<@Nullable Color> colourOf, IntPredicate isSeed) {
        colours.paint(snapshot, colourOf);
        sizes.enlarge(node -> {
            int index = snapshot.indexOf(node);
            if (index >= 0 && snapshot.multiplex().isBlocked(index)) {
                return BLOCKED_SIZE;
            }
            return isSeed.test(index) ? SEED_SIZE : 0;
        });
    }
}
