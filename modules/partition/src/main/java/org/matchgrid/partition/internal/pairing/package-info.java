/**
 * Matchers and neighbour finders for column intersection graphs, after Fagginger Auer and
 * Bisseling, "Efficient matching for column intersection graphs" (2014). Not API.
 */
@NullMarked
package org.matchgrid.partition.internal.pairing;

import org.jspecify.annotations.NullMarked;
