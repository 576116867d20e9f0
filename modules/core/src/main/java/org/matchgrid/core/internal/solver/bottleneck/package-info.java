/** Largest matchings whose smallest entry is as large as possible. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.bottleneck;

import org.jspecify.annotations.NullMarked;
