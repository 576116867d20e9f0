/** The exact solver for a sparse matrix in blocks: bidding ended by core pricing. Not API. */
@NullMarked
package org.matchgrid.core.internal.pricing;

import org.jspecify.annotations.NullMarked;
