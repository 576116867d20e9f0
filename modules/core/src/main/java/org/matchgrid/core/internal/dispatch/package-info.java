/** From options to a method and an engine, and back to a result. Not API. */
@NullMarked
package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.NullMarked;
