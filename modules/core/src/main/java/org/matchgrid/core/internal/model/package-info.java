/** What a problem and its answer consist of: goals, pairs, prices, covers and results. Not API. */
@NullMarked
package org.matchgrid.core.internal.model;

import org.jspecify.annotations.NullMarked;
