/** The cardinality objective, by a chosen method. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.cardinality;

import org.jspecify.annotations.NullMarked;
