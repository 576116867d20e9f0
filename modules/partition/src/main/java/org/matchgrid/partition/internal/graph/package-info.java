/** Hypergraphs, and how one is made from another. Not API. */
@NullMarked
package org.matchgrid.partition.internal.graph;

import org.jspecify.annotations.NullMarked;
