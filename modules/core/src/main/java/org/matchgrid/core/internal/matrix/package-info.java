/** How matrices are stored and built. Not API. */
@NullMarked
package org.matchgrid.core.internal.matrix;

import org.jspecify.annotations.NullMarked;
