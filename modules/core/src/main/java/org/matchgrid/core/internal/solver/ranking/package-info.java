/** The best few assignments, in order. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.ranking;

import org.jspecify.annotations.NullMarked;
