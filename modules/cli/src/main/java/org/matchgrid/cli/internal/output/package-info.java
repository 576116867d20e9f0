/** What a command shows, where its report goes, and its exit status. */
@NullMarked
package org.matchgrid.cli.internal.output;

import org.jspecify.annotations.NullMarked;
