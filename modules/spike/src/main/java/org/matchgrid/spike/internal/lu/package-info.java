/** Sparse LU factorisation of one block. Not API. */
@NullMarked
package org.matchgrid.spike.internal.lu;

import org.jspecify.annotations.NullMarked;
