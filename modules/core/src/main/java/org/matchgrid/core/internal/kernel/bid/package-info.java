/** Bids: the exact solver's auction, and bids from shortlists. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.bid;

import org.jspecify.annotations.NullMarked;
