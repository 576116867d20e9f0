/** The commands {@code solve} and {@code dense-subgraph}. */
@NullMarked
package org.matchgrid.cli.internal.linear;

import org.jspecify.annotations.NullMarked;
