/** The heaviest of the largest matchings, for magnitudes and for costs. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.weighted;

import org.jspecify.annotations.NullMarked;
