/** Checks results against their input. It shares no code with the solvers. Not API. */
@NullMarked
package org.matchgrid.core.internal.verify;

import org.jspecify.annotations.NullMarked;
