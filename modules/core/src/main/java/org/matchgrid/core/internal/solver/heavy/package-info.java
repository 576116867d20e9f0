/** Heavy largest matchings, improved along cycles of four entries. Not API. */
@NullMarked
package org.matchgrid.core.internal.solver.heavy;

import org.jspecify.annotations.NullMarked;
