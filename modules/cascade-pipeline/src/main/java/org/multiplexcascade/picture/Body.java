package org.multiplexcascade.picture;

import java.io.IOException;
import java.util.List;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Picture;

/** What stands between a picture's caption and its legend. */
interface Body {
    /** Where it ends on the page. */
    double bottom();

    /** For the legend: what a reader would wrongly take to be complete. */
    List<String> omissions();

    /** All that stays the same during a playback. */
    void drawGround(Sheet sheet, Monitor monitor) throws IOException;

    /** All that changes in a playback, and the labels above it. */
    void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException;
}
