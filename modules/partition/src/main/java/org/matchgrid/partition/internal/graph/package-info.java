/** Hypergraphs, how one is made from another, and stopping work on them. Not API. */
@NullMarked
package org.matchgrid.partition.internal.graph;

import org.jspecify.annotations.NullMarked;
