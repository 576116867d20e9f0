/** Largest matchings of a pattern, in this process and on the grid. Not API. */
@NullMarked
package org.matchgrid.core.internal.cardinality;

import org.jspecify.annotations.NullMarked;
