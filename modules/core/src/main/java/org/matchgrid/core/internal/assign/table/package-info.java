/** The forms that a table of costs takes. Not API. */
@NullMarked
package org.matchgrid.core.internal.assign.table;

import org.jspecify.annotations.NullMarked;
