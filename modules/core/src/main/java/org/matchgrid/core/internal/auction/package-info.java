/** The parallel auction and its epsilon schedules. Not API. */
@NullMarked
package org.matchgrid.core.internal.auction;

import org.jspecify.annotations.NullMarked;
