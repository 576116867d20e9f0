/** Building graphs and submatrices, and stopping work on them. Not API. */
@NullMarked
package org.matchgrid.spike.internal.graph;

import org.jspecify.annotations.NullMarked;
