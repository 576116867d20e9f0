/** Points from tables with named columns: their sides, groups, metric and balance. */
@NullMarked
package org.matchgrid.cli.internal.assign.study;

import org.jspecify.annotations.NullMarked;
