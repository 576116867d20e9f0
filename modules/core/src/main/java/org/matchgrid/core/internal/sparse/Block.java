package org.matchgrid.core.internal.sparse;

import java.io.Serializable;

/**
 * A piece of data that stays on one member while supersteps visit it. Its serialised state never
 * changes, and is made of matchgrid's classes, primitives, strings and arrays. It may keep a
 * transient cache, which is lost when the block moves.
 */
public interface Block extends Serializable {
  /** Returns roughly how much memory the block takes. */
  long bytes();
}
