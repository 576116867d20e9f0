/** MATLAB files. Their libraries are loaded only when one is read. Not API. */
@NullMarked
package org.matchgrid.io.internal.matlab;

import org.jspecify.annotations.NullMarked;
