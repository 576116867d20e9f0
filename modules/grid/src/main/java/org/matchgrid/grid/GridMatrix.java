package org.matchgrid.grid;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.assign.Costs;

/**
 * A named matrix that stays in a cluster. A solve on its own grid copies nothing; any other reader
 * gets its entries streamed, a block at a time. Do not implement it.
 *
 * <p>A solve or a stream reads the version that is current when it starts, to its end. The methods
 * here describe the version that was current when this object was obtained.
 */
public interface GridMatrix extends EntrySource {
  /** Returns the name under which it is stored. */
  String name();

  /** Returns the version: 1 after the first load, and one more after each load or update. */
  long version();

  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns the number of stored entries, explicit zeros included. */
  long entries();

  /** Returns whether complex entries were loaded. The grid keeps only their moduli. */
  boolean isComplex();

  /** Returns whether it was loaded as {@link Costs}. A match of it then has a note that says so. */
  boolean isCosts();

  /**
   * Returns the entries as costs, which an assignment on this grid solves where they are. Reading a
   * single cost takes a request, but those of the latest result's pairs come in bulk.
   *
   * @throws org.matchgrid.core.InputException if the matrix is complex
   */
  Costs costs();

  /** Returns how many copies of each block are kept on other members. */
  int backups();

  /** Returns the memory that one copy takes, in bytes. */
  long bytes();
}
