/**
 * Similarity, refinement and measures. Not API. Past {@link Aligner}, the nodes of the smaller
 * network are called rows and those of the larger one columns, and every row has a column.
 */
@NullMarked
package org.matchgrid.align.internal;

import org.jspecify.annotations.NullMarked;
