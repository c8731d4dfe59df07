/** Joins several files into one network, in which each is a layer. */
@NullMarked
package org.multiplexcascade.read.several;

import org.jspecify.annotations.NullMarked;
