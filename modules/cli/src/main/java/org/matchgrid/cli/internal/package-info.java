/** The list of commands. Each group of commands has a package below this one. Not API. */
@NullMarked
package org.matchgrid.cli.internal;

import org.jspecify.annotations.NullMarked;
