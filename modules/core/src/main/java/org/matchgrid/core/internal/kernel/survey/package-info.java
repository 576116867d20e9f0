/** Passes over cached weights, and the bounds that approximate methods draw from them. Not API. */
@NullMarked
package org.matchgrid.core.internal.kernel.survey;

import org.jspecify.annotations.NullMarked;
