package org.matchgrid.partition;

import java.io.Serializable;

/** How {@link ColumnPairings#pair} works. Immutable: each {@code with} method returns a copy. */
public final class PairingOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final ColumnMatcher matcher;
  private final NeighborSearch neighbors;

  private PairingOptions(ColumnMatcher matcher, NeighborSearch neighbors) {
    this.matcher = matcher;
    this.neighbors = neighbors;
  }

  /** Returns the defaults: PGA' on exact scores with tie-breaking. */
  public static PairingOptions defaults() {
    return new PairingOptions(ColumnMatcher.PGA, NeighborSearch.MONDRIAAN_TB);
  }

  /** Sets the matcher. Every matcher works with every search. */
  public PairingOptions withMatcher(ColumnMatcher matcher) {
    return new PairingOptions(matcher, neighbors);
  }

  /** Sets how neighbours are found. */
  public PairingOptions withNeighbors(NeighborSearch neighbors) {
    return new PairingOptions(matcher, neighbors);
  }

  /** Returns the matcher. */
  public ColumnMatcher matcher() {
    return matcher;
  }

  /** Returns how neighbours are found. */
  public NeighborSearch neighbors() {
    return neighbors;
  }
}
