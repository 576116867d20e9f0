/** Largest matchings of a pattern, in this process and on a grid. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.cardinality;

import org.jspecify.annotations.NullMarked;
