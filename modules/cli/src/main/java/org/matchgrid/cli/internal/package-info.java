/** Commands, their options and their reports. Not API. */
@NullMarked
package org.matchgrid.cli.internal;

import org.jspecify.annotations.NullMarked;
