/** The block interface that the threaded driver and the grid share. Not API. */
@NullMarked
package org.matchgrid.core.internal.engine;

import org.jspecify.annotations.NullMarked;
