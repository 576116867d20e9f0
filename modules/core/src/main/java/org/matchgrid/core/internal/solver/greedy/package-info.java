/** The baselines that take the heaviest entries first. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.greedy;

import org.jspecify.annotations.NullMarked;
