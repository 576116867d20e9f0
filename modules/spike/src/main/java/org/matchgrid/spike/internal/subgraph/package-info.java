/** Heuristics for the heaviest submatrix of a given size. Not API. */
@NullMarked
package org.matchgrid.spike.internal.subgraph;

import org.jspecify.annotations.NullMarked;
