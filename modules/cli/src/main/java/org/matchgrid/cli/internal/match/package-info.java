/** The commands {@code match} and {@code blocks}. */
@NullMarked
package org.matchgrid.cli.internal.match;

import org.jspecify.annotations.NullMarked;
