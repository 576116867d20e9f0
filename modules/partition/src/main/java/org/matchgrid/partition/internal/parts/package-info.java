/** Any number of parts from bisections, their balance, and the best of several tries. Not API. */
@NullMarked
package org.matchgrid.partition.internal.parts;

import org.jspecify.annotations.NullMarked;
