/** Pajek's networks and projects. */
@NullMarked
package org.multiplexcascade.read.pajek;

import org.jspecify.annotations.NullMarked;
