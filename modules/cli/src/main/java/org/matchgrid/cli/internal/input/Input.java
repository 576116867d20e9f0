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
 * @param rounded whether reading rounded whole numbers, so that no proof holds for the file
 */
public record Input(
    EntrySource matrix, List<String> rowNames, List<String> columnNames, boolean rounded) {
  /** Why a result for a rounded input is not called optimal. */
  public static final String ROUNDED =
      "whole numbers above 2^53 were rounded in reading, so the totals and any bound hold only for the"
          + " rounded values; subtract what the values have in common to get a proof";

  /** Takes a matrix that is as its source has it. */
  public Input(EntrySource matrix, List<String> rowNames, List<String> columnNames) {
    this(matrix, rowNames, columnNames, false);
  }

  /** A stream knows only once it has been sent. */
  @Override
  public boolean rounded() {
    return rounded || (matrix instanceof MatrixStream stream && stream.rounded());
  }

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
