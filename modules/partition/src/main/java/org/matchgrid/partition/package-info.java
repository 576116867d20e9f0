/**
 * Pairs the columns of a sparse matrix by the rows that they share ({@link
 * org.matchgrid.partition.ColumnPairings}), and splits matrices and hypergraphs into balanced parts
 * ({@link org.matchgrid.partition.Partitions}).
 */
@NullMarked
package org.matchgrid.partition;

import org.jspecify.annotations.NullMarked;
