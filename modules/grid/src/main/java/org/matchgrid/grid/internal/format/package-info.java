/** The bytes of all that the grid stores or sends. Not API. */
@NullMarked
package org.matchgrid.grid.internal.format;

import org.jspecify.annotations.NullMarked;
