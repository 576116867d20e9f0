/**
 * Solves sparse linear systems by a hybrid direct and iterative method ({@link
 * org.matchgrid.spike.LinearSystems}), and finds heavy submatrices ({@link
 * org.matchgrid.spike.DenseSubgraphs}).
 */
@NullMarked
package org.matchgrid.spike;

import org.jspecify.annotations.NullMarked;
