/** Time limits, threads, blocks and supersteps, in this process and on a grid. Not API. */
@NullMarked
package org.matchgrid.core.internal.runtime;

import org.jspecify.annotations.NullMarked;
