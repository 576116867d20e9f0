/** The reordering that gives a matrix diagonal blocks and coupling blocks. Not API. */
@NullMarked
package org.matchgrid.spike.internal.order;

import org.jspecify.annotations.NullMarked;
