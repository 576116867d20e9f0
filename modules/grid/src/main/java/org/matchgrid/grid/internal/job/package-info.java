/** The Jet job that runs a program over blocks, and the caller's side of it. Not API. */
@NullMarked
package org.matchgrid.grid.internal.job;

import org.jspecify.annotations.NullMarked;
