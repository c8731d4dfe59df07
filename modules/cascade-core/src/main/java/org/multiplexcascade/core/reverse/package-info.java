/** Best seeds by reverse reachable sets, for networks in which any one tie activates a node. */
@NullMarked
package org.multiplexcascade.core.reverse;

import org.jspecify.annotations.NullMarked;
