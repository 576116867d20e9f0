/** The command {@code assign}. */
@NullMarked
package org.matchgrid.cli.internal.assign;

import org.jspecify.annotations.NullMarked;
