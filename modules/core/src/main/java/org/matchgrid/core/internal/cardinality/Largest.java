package org.matchgrid.core.internal.cardinality;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;

/**
 * A largest matching with its canonical cover.
 *
 * @param cover null if the time limit struck; the pairs are then valid but may be too few
 */
public record Largest(Pairs pairs, @Nullable Cover cover) implements Serializable {}
