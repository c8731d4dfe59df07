package org.multiplexcascade.read;

/** The text formats that our own readers take, and that can look alike. */
public enum TextFormat {
    TABLE,
    MPX,
    COMUNE,
    MUXVIZ_CONFIG,
    MUXVIZ_EXTENDED,
    MATRIX,
    DL,
    PAJEK
}
