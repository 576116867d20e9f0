/** The command {@code align}. */
@NullMarked
package org.matchgrid.cli.internal.align;

import org.jspecify.annotations.NullMarked;
