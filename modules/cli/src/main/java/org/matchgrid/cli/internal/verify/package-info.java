/** The command {@code verify}. */
@NullMarked
package org.matchgrid.cli.internal.verify;

import org.jspecify.annotations.NullMarked;
