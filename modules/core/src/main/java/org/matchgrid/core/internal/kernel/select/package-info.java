/** Picks the few entries of each row that can matter. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.select;

import org.jspecify.annotations.NullMarked;
