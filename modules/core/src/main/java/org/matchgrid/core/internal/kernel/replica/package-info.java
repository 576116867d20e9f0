/** Bids, searches and mending beside the rows, against replicas of prices and owners. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.replica;

import org.jspecify.annotations.NullMarked;
