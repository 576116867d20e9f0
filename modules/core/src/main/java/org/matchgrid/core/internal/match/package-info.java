/** What all matching methods share, and the choice between them. Not API. */
@NullMarked
package org.matchgrid.core.internal.match;

import org.jspecify.annotations.NullMarked;
