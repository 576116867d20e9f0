/** Tables and lists in delimited text, and the guesses that tell them apart. Not API. */
@NullMarked
package org.matchgrid.io.internal.delimited;

import org.jspecify.annotations.NullMarked;
