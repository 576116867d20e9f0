/** An input that has been read, and the options that say how to read it. */
@NullMarked
package org.matchgrid.cli.internal.input;

import org.jspecify.annotations.NullMarked;
