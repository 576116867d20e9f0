/** Bids and path searches that move amounts, for rows and columns with capacities. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.flow;

import org.jspecify.annotations.NullMarked;
