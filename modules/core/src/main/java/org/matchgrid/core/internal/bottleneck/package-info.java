/** Largest matchings whose smallest entry is as large as possible. Not API. */
@NullMarked
package org.matchgrid.core.internal.bottleneck;

import org.jspecify.annotations.NullMarked;
