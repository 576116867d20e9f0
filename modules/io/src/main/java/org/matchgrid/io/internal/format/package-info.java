/** One reader for each file format, and the choice among them. Not API. */
@NullMarked
package org.matchgrid.io.internal.format;

import org.jspecify.annotations.NullMarked;
