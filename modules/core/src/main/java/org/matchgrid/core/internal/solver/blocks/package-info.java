/** The Dulmage-Mendelsohn decomposition. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.blocks;

import org.jspecify.annotations.NullMarked;
