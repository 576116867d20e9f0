/** The search and the shortlists that repair an optimum. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.live;

import org.jspecify.annotations.NullMarked;
