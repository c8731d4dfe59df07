package org.multiplexcascade.picture;

/** How a picture lays out the layers. */
public enum Arrangement {
    /** On top of each other, as on Gephi's canvas. */
    ONE_GRAPH,
    /** Side by side, with the same positions in each. */
    BY_LAYER
}
