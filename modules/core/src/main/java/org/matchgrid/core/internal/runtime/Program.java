package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import org.matchgrid.core.internal.sparse.Block;

/**
 * A solve over blocks, written as plain sequential code that calls supersteps.
 *
 * <p>On a grid it is sent to one member and runs there on one thread. After a fault it runs again
 * from its first line, with empty replicas and its last {@link Coordinator#checkpoint}.
 *
 * @param <B> the blocks
 * @param <T> the result
 */
public interface Program<B extends Block, T extends Serializable> extends Serializable {
  /** Runs to the end, or to the time limit of the coordinator's control. */
  T run(Coordinator<B> coordinator);

  /**
   * Returns the heap that a run needs beside the blocks. A grid reserves it before the run starts,
   * and refuses a run that can never fit. The default allows for a few vectors on each side of the
   * matrix and a weight for each entry.
   */
  default Needs needs(Size size) {
    long vertices = (long) size.rows() + size.columns();
    return new Needs(32 * vertices + 8 * size.memberEntries(), 0, 36);
  }

  /**
   * The matrix of a run. Blocks that are no rows have 0 rows and columns, and count 12 bytes as an
   * entry.
   *
   * @param memberRows the rows on the member that is asked about; likewise the entries
   */
  record Size(int rows, int columns, long entries, int memberRows, long memberEntries) {}

  /**
   * The most heap that a run uses at once, messages and checkpoints included.
   *
   * @param memberBytes on the member that was asked about: its replica and scratch data
   * @param coordinatorBytes what the program adds to that on its own member, gathering nothing
   * @param gatheredEntryBytes for each gathered entry, solver included. What is left of the heap,
   *     divided by this, bounds {@link Coordinator#coreLimit}
   */
  record Needs(long memberBytes, long coordinatorBytes, long gatheredEntryBytes) {}
}
