/** Matrices, matchings and their certificates: the public API of matchgrid. */
@NullMarked
package org.matchgrid.core;

import org.jspecify.annotations.NullMarked;
