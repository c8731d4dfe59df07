/** How the layers lie over each other, and the metrics that tell them apart. */
@NullMarked
package org.multiplexcascade.analysis.layers;

import org.jspecify.annotations.NullMarked;
