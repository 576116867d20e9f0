/** From delimited text to records of cells: the delimiter, quotes and comments. Not API. */
@NullMarked
package org.matchgrid.io.internal.cells;

import org.jspecify.annotations.NullMarked;
