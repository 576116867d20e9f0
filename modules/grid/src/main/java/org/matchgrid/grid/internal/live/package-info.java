/** Assignments of a host's own maps and of the items in a pipeline. Not API. */
@NullMarked
package org.matchgrid.grid.internal.live;

import org.jspecify.annotations.NullMarked;
