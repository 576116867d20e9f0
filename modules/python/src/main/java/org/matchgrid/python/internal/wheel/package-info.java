/** The build step that packs the wheel. Not shipped. */
@NullMarked
package org.matchgrid.python.internal.wheel;

import org.jspecify.annotations.NullMarked;
