package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A largest matching with its canonical cover.
 *
 * @param cover null if the time limit struck; the pairs are then valid but may be too few
 */
public record Largest(Pairs pairs, @Nullable Cover cover) implements Serializable {}
