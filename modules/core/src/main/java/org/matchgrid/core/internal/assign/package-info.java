/**
 * Assignment problems whose rows are too long to gather: dense, or computed on demand. {@link
 * org.matchgrid.core.internal.assign.RowSolver} is the way in. Not API.
 */
@NullMarked
package org.matchgrid.core.internal.assign;

import org.jspecify.annotations.NullMarked;
