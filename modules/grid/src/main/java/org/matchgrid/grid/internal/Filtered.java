package org.matchgrid.grid.internal;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.table.Mask;

/** The entries of a source that a mask allows. Those of a stored one are picked on the members. */
record Filtered(EntrySource source, Mask mask) implements EntrySource {

  @Override
  public void sendTo(EntrySink sink) {
    source.sendTo(
        new EntrySink() {
          @Override
          public void start(int rows, int columns, long expectedEntries) {
            sink.start(rows, columns, -1);
          }

          @Override
          public void add(int row, int column, double value) {
            if (!Double.isInfinite(mask.apply(row, column, value))) {
              sink.add(row, column, value);
            }
          }
        });
  }
}
