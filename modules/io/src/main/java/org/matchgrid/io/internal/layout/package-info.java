/**
 * Works out every way in which records of cells can be a matrix, and asks if there are several. Not
 * API.
 */
@NullMarked
package org.matchgrid.io.internal.layout;

import org.jspecify.annotations.NullMarked;
