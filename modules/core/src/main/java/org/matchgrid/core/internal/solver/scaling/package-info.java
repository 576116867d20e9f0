/** Scaling factors from the duals of a product. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.scaling;

import org.jspecify.annotations.NullMarked;
