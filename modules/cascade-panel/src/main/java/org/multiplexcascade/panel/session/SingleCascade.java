package org.multiplexcascade.panel.session;

import java.util.Arrays;
import java.util.List;
import org.multiplexcascade.analysis.trace.TracedCascade;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.layers.edit.TieHighlight;

/** One of the cascades that an outcome averages, with its nodes in the order in which they activated. */
public final class SingleCascade {
    /** Who set off whom. */
    public final TracedCascade traced;

    public final TieHighlight ties;

    private final int world;
    private final Trace trace;
    private final int[] sizes;

    SingleCascade(Outcome outcome, int world) {
        this.world = world;
        trace = Cascades.trace(outcome.multiplex(), outcome.seeds(), outcome.options.randomSeed(), world);
        traced = new TracedCascade(outcome.snapshot().network(), trace);
        ties = new TieHighlight(outcome.snapshot(), trace);
        sizes = new int[trace.lastStep() + 1];
        for (int node : traced.active) {
            sizes[trace.stepOf(node)]++;
        }
        Arrays.parallelPrefix(sizes, Integer::sum);
    }

    /** Which of the sampled cascades this is, counted from 1. */
    public int number() {
        return world + 1;
    }

    public int lastStep() {
        return trace.lastStep();
    }

    public int sizeAt(int step) {
        return sizes[Math.min(step, lastStep())];
    }

    /** The node that activated in this place, seeds first. */
    public int node(int place) {
        return traced.active[place];
    }

    /** Gives -1 for a node that never activated. */
    public int stepOf(int node) {
        return trace.stepOf(node);
    }

    /** The names of the layers that said yes when the node activated; none for a seed. */
    public List<String> layersThatFired(int node) {
        return traced.layerNames(node);
    }
}
