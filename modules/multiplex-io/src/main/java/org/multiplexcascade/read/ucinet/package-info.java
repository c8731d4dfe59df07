/** UCINET's DL language. */
@NullMarked
package org.multiplexcascade.read.ucinet;

import org.jspecify.annotations.NullMarked;
