/**
 * The gap that proves an optimum, and the checks of a stored result. It uses no kernel. Not API.
 */
@NullMarked
package org.matchgrid.core.internal.proof;

import org.jspecify.annotations.NullMarked;
