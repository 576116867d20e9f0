/** Matrices and solves on a Hazelcast cluster. Start at {@link org.matchgrid.grid.MatchGrid}. */
@NullMarked
package org.matchgrid.grid;

import org.jspecify.annotations.NullMarked;
