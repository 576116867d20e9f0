/** The exact solver for sparse weights, in process and by core pricing. Not API. */
@NullMarked
package org.matchgrid.core.internal.exact;

import org.jspecify.annotations.NullMarked;
