/** The SPIKE preconditioner and the iteration around it. Not API. */
@NullMarked
package org.matchgrid.spike.internal.solve;

import org.jspecify.annotations.NullMarked;
