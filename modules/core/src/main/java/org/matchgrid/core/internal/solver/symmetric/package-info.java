/** Pivots and one scaling vector for symmetric matrices. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.symmetric;

import org.jspecify.annotations.NullMarked;
