/** Members and clients that matchgrid starts itself. Not API. */
@NullMarked
package org.matchgrid.grid.internal.node;

import org.jspecify.annotations.NullMarked;
