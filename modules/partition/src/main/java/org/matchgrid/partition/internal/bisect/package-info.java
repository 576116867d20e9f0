/** Multilevel splitting of a hypergraph into two sides. Not API. */
@NullMarked
package org.matchgrid.partition.internal.bisect;

import org.jspecify.annotations.NullMarked;
