/** Reads matrices and writes results, in the formats that people have. */
@NullMarked
package org.matchgrid.io;

import org.jspecify.annotations.NullMarked;
