/** Blocks in maps: loading, naming, updating and freeing them. Not API. */
@NullMarked
package org.matchgrid.grid.internal.store;

import org.jspecify.annotations.NullMarked;
