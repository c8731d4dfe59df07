package org.multiplexcascade.layers;

import org.multiplexcascade.analysis.layers.Overlap;
import org.multiplexcascade.analysis.layers.OverlapReport;

/**
 * What a snapshot's layers have in common. Layers and nodes are numbered as in the snapshot, and a number that is
 * neither throws {@link IndexOutOfBoundsException}.
 */
public final class LayerOverlap {
    private final Snapshot snapshot;
    private final Overlap overlap;

    /** Takes a pass over the ties. */
    public LayerOverlap(Snapshot snapshot) {
        this.snapshot = snapshot;
        overlap = new Overlap(snapshot.multiplex());
    }

    /** Of the ties in either layer, the share that is in both. A tie is who listens to whom. */
    public double sharedTies(int layer, int other) {
        return overlap.sharedTies(layer, other);
    }

    /** Of the nodes with a tie in either layer, the share with a tie in both. */
    public double sharedNodes(int layer, int other) {
        return overlap.sharedNodes(layer, other);
    }

    /** In how many layers the node has a tie, either way. */
    public int layersOf(int node) {
        return overlap.layersOf(node);
    }

    /** The heat maps, and what they mean for AND, as one web page. */
    public String standaloneReport() {
        return OverlapReport.of(snapshot.network()).standalone();
    }
}
