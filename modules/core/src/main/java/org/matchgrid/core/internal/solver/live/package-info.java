/** Keeps an assignment optimal as its rows and columns change. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.live;

import org.jspecify.annotations.NullMarked;
