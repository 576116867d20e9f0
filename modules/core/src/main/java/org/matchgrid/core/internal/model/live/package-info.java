/** A problem whose rows and columns come and go, with its pairs and prices. Not API. */
@NullMarked
package org.matchgrid.core.internal.model.live;

import org.jspecify.annotations.NullMarked;
