/** Pivots and one scaling vector for symmetric matrices. Not API. */
@NullMarked
package org.matchgrid.core.internal.symmetric;

import org.jspecify.annotations.NullMarked;
