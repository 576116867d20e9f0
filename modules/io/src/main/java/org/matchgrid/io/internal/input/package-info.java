/** From a path to bytes, lines and numbers: pipes, compression, archives and encodings. Not API. */
@NullMarked
package org.matchgrid.io.internal.input;

import org.jspecify.annotations.NullMarked;
