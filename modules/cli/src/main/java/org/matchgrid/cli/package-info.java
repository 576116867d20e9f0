/** The entry points of the command line. */
@NullMarked
package org.matchgrid.cli;

import org.jspecify.annotations.NullMarked;
