/** The approximate auction and its epsilon schedules. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.approximate;

import org.jspecify.annotations.NullMarked;
