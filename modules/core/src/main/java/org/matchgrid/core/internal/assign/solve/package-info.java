/** Takes an assignment problem of any shape and range to the kernel that suits it. Not API. */
@NullMarked
package org.matchgrid.core.internal.assign.solve;

import org.jspecify.annotations.NullMarked;
