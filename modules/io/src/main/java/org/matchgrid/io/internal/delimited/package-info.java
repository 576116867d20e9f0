/** Reads the tables and lists of delimited text, once their layout is known. Not API. */
@NullMarked
package org.matchgrid.io.internal.delimited;

import org.jspecify.annotations.NullMarked;
