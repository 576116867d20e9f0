/** Searches for shortest paths, and the passes that keep prices fit for them. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.path;

import org.jspecify.annotations.NullMarked;
