/** The Java parts of the benchmarks. Not shipped. */
@NullMarked
package org.matchgrid.bench;

import org.jspecify.annotations.NullMarked;
