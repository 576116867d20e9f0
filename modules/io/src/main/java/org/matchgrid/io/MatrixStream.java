package org.matchgrid.io;

import java.util.List;
import org.matchgrid.core.EntrySource;

/**
 * The entries of a file, which is read anew each time that they are sent. All else is known only
 * once they have been sent, and is empty before. Do not implement it.
 */
public interface MatrixStream extends EntrySource {
  /** Returns the name of each row, or an empty list if the file has none. */
  List<String> rowNames();

  /** Returns the name of each column, or an empty list if the file has none. */
  List<String> columnNames();

  /** Returns one line for people on how the file was understood, every guess included. */
  String description();

  /**
   * Returns whether a whole number above 2^53 had to be rounded. What is optimal for the matrix
   * need then not be optimal for the file.
   */
  default boolean rounded() {
    return false;
  }
}
