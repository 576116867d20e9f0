package org.matchgrid.core.internal.kernel.cardinality;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Which entries of the blocks a search on the grid may use, so that no block has to be copied.
 *
 * @param weighted whether the replicated {@link Weighting} applies first
 * @param least the least magnitude of a usable entry
 */
public record Usable(boolean weighted, double least) implements Serializable {
  /** Returns all stored entries, or those that are not zero. */
  public static Usable stored(boolean keepZeros) {
    return new Usable(false, keepZeros ? 0 : Double.MIN_VALUE);
  }

  /** Returns the rows whose entries {@link #has} judges. */
  RowBlock view(RowBlock block, Replica replica) {
    return weighted ? Weighing.cached(block, replica) : block;
  }

  boolean has(RowBlock view, int entry) {
    return Math.abs(view.value()[entry]) >= least;
  }

  /** Returns an entry of a local row that changes with the salt: where a fair scan begins. */
  static int scattered(RowBlock view, int localRow, long salt) {
    long mixed = (view.firstRow() + localRow + salt * 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    int first = view.start()[localRow];
    return first + (int) (((mixed >>> 32) * (view.start()[localRow + 1] - first)) >>> 32);
  }
}
