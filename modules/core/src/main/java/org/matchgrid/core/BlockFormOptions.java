package org.matchgrid.core;

import java.io.Serializable;

/**
 * What {@link BlockForms#decompose} computes. Immutable: each {@code with} method returns a copy.
 */
public final class BlockFormOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final boolean keepZeros;

  private BlockFormOptions(boolean keepZeros) {
    this.keepZeros = keepZeros;
  }

  /** Returns the defaults: stored zeros are no entries. */
  public static BlockFormOptions defaults() {
    return new BlockFormOptions(false);
  }

  /** Sets whether stored zeros count as entries, so that the form holds for any later values. */
  public BlockFormOptions withKeepZeros(boolean keepZeros) {
    return new BlockFormOptions(keepZeros);
  }

  /** Returns whether stored zeros count as entries. */
  public boolean keepZeros() {
    return keepZeros;
  }
}
