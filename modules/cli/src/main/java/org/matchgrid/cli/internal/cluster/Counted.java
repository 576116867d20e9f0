package org.matchgrid.cli.internal.cluster;

import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.io.MatrixStream;

/** Counts the entries of a stream, whose reader cannot see which of them share a place. */
final class Counted implements EntrySource, EntrySink {
  private final EntrySource entries;
  private EntrySink target = (row, column, value) -> {};
  private long count;

  Counted(EntrySource entries) {
    this.entries = entries;
  }

  /** Returns what to load; a matrix in memory has no repeats, and loads faster as it is. */
  EntrySource source() {
    return entries instanceof MatrixStream ? this : entries;
  }

  /** Refuses costs of which some were added up. */
  void refuseRepeats(String file, long stored) {
    if (count > stored) {
      throw new InputException(
          file
              + ": "
              + Words.count(count - stored, "cost repeats", "costs repeat")
              + " an earlier pair; choose with --repeats min, max or sum");
    }
  }

  @Override
  public void sendTo(EntrySink sink) {
    target = sink;
    count = 0;
    entries.sendTo(this);
  }

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    target.start(rows, columns, expectedEntries);
  }

  @Override
  public void add(int row, int column, double value) {
    count++;
    target.add(row, column, value);
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    count++;
    target.add(row, column, real, imaginary);
  }
}
