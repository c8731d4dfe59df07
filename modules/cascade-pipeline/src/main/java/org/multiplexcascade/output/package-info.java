/** Writes files so that a failure or a cancel loses nothing. */
@NullMarked
package org.multiplexcascade.output;

import org.jspecify.annotations.NullMarked;
