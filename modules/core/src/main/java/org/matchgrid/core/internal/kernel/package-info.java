/** What all kernels share; each kind of kernel has a package of its own below. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
