/** The implementation of the grid's API. Not API. */
@NullMarked
package org.matchgrid.grid.internal;

import org.jspecify.annotations.NullMarked;
