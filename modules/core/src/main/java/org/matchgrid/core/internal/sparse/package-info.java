/** Rows of entries, stored or computed, and how they are built and scanned. Not API. */
@NullMarked
package org.matchgrid.core.internal.sparse;

import org.jspecify.annotations.NullMarked;
