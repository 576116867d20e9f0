/** The commands {@code grid} and {@code member}, and the arguments of the job jar. */
@NullMarked
package org.matchgrid.cli.internal.cluster;

import org.jspecify.annotations.NullMarked;
