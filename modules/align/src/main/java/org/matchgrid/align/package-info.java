/** Maps the nodes of one network onto those of another. Start at {@link Alignments}. */
@NullMarked
package org.matchgrid.align;

import org.jspecify.annotations.NullMarked;
