/** The commands {@code partition} and {@code pair-columns}. */
@NullMarked
package org.matchgrid.cli.internal.partition;

import org.jspecify.annotations.NullMarked;
