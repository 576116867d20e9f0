/** Talking to members: calls that cannot hang, the maps, and what members report. Not API. */
@NullMarked
package org.matchgrid.grid.internal.cluster;

import org.jspecify.annotations.NullMarked;
