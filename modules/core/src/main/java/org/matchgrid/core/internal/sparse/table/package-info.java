/** The tables behind costs: stored, sparse, computed, or between points. Not API. */
@NullMarked
package org.matchgrid.core.internal.sparse.table;

import org.jspecify.annotations.NullMarked;
