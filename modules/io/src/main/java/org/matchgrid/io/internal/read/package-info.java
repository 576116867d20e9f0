/** From a reader's entries to a matrix or a stream, by the rules of a purpose. Not API. */
@NullMarked
package org.matchgrid.io.internal.read;

import org.jspecify.annotations.NullMarked;
