/** Lists assignments in order of cost. Not API. */
@NullMarked
package org.matchgrid.core.internal.assign.rank;

import org.jspecify.annotations.NullMarked;
