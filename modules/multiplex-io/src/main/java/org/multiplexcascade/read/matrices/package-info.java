/** Adjacency matrices, as text or in a workbook. */
@NullMarked
package org.multiplexcascade.read.matrices;

import org.jspecify.annotations.NullMarked;
