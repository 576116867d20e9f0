package org.matchgrid.align;

import org.matchgrid.align.internal.Aligner;
import org.matchgrid.align.internal.Graph;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;

/**
 * Aligns two networks: scores all pairs of nodes by network similarity decomposition, matches them
 * by that score, and refines the matching so that it conserves more edges.
 */
public final class Alignments {
  private Alignments() {}

  /** Aligns two networks by their edges alone, in this process. */
  public static Alignment align(Network first, Network second) {
    return align(first, second, AlignOptions.defaults());
  }

  /** Aligns two networks in this process. */
  public static Alignment align(Network first, Network second, AlignOptions options) {
    return align(first, second, options, RunOptions.defaults());
  }

  /**
   * Aligns two networks. On a grid the members match the similarity, and the caller refines.
   *
   * @throws InputException if the prior has the wrong shape, a negative score or no positive one
   */
  public static Alignment align(
      Network first, Network second, AlignOptions options, RunOptions run) {
    return Aligner.align((Graph) first, (Graph) second, options, run);
  }
}
