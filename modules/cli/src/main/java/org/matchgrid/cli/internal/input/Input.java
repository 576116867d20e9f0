package org.matchgrid.cli.internal.input;

import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.io.MatrixStream;

/**
 * A sparse matrix that is ready for a solve: in memory, or in the grid. It has no two entries in
 * one place, and can be streamed any number of times while its session is open.
 *
 * @param rowNames empty if the file has none
 * @param columnNames empty if the file has none
 */
public record Input(EntrySource matrix, List<String> rowNames, List<String> columnNames) {
  /** A stream knows its names only once it has been sent. */
  @Override
  public List<String> rowNames() {
    return matrix instanceof MatrixStream stream ? stream.rowNames() : rowNames;
  }

  @Override
  public List<String> columnNames() {
    return matrix instanceof MatrixStream stream ? stream.columnNames() : columnNames;
  }
}
