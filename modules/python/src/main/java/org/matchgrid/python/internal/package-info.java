/** What the Python package calls: bulk arrays, and solves that can be cancelled. Not API. */
@NullMarked
package org.matchgrid.python.internal;

import org.jspecify.annotations.NullMarked;
