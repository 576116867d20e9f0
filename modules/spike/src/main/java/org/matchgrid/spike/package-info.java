/** Heavy submatrices, and a hybrid direct and iterative solver for sparse linear systems. */
@NullMarked
package org.matchgrid.spike;

import org.jspecify.annotations.NullMarked;
