/**
 * Draws a result on its graph, with a legend, as PNG, SVG or PDF, and a playback as a GIF or for Gephi's timeline.
 *
 * <p>Gephi's preview exporters cannot do this job: the one for PNG needs a screen, and none draws a legend.
 */
@NullMarked
package org.multiplexcascade.picture;

import org.jspecify.annotations.NullMarked;
