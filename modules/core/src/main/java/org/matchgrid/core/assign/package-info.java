/** Assignment problems: the least total cost, from a table, from points or from a function. */
@NullMarked
package org.matchgrid.core.assign;

import org.jspecify.annotations.NullMarked;
