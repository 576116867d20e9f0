/** Rounds of bids, on threads and on a grid, that the approximate methods share. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.round;

import org.jspecify.annotations.NullMarked;
