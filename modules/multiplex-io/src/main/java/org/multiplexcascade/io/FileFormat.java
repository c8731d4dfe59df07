package org.multiplexcascade.io;

/** The text formats that can look alike, for saying which one a file is in. */
public enum FileFormat {
    /** One row for each tie, with columns for its two ends. */
    TABLE,
    /** The multinet library's .mpx. */
    MPX,
    /** Rows of layer, node, node and weight, as the CoMuNe lab publishes them. */
    COMUNE,
    /** A muxViz config file, which names the files that hold the ties. */
    MUXVIZ_CONFIG,
    /** A muxViz extended edge list: rows of node, layer, node, layer and weight. */
    MUXVIZ_EXTENDED,
    /** An adjacency matrix, in which a row points to a column. */
    MATRIX,
    /** UCINET's DL. */
    DL,
    /** A Pajek network or project. */
    PAJEK
}
