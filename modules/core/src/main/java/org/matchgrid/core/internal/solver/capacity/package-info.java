/** Assignment with capacities and minimums, for the least total or a bottleneck. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.capacity;

import org.jspecify.annotations.NullMarked;
