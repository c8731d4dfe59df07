package org.multiplexcascade.findings;

import java.util.ArrayList;
import java.util.List;
import org.multiplexcascade.core.Trace;

/** A tie through which one node helped to set off another. */
public final class FiredTie {
    public final int from;
    public final int to;
    public final int layer;
    /** False if an earlier frame of the playback has shown it. */
    public final boolean isNew;

    private FiredTie(int from, int to, int layer, boolean isNew) {
        this.from = from;
        this.to = to;
        this.layer = layer;
        this.isNew = isNew;
    }

    /** Those that had fired by a step. They are new if they fired after the step {@code since}. */
    static List<FiredTie> of(Trace trace, int nodeCount, int since, int step) {
        List<FiredTie> ties = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            for (int layer : trace.stepOf(node) <= step ? trace.layersThatFired(node) : new int[0]) {
                for (int cause : trace.setOffBy(node, layer)) {
                    ties.add(new FiredTie(cause, node, layer, trace.stepOf(node) > since));
                }
            }
        }
        return ties;
    }
}
