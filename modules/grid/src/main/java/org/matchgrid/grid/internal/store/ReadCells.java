package org.matchgrid.grid.internal.store;

import com.hazelcast.core.ReadOnly;
import com.hazelcast.map.EntryProcessor;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Returns one cell of each of some consecutive rows of a block, or null if that is gone. */
final class ReadCells implements EntryProcessor<Slot, Object, double @Nullable []>, ReadOnly {
  private static final long serialVersionUID = 1;

  private final int firstRow;
  private final int[] columns;

  ReadCells(int firstRow, int[] columns) {
    this.firstRow = firstRow;
    this.columns = columns;
  }

  @Override
  public double @Nullable [] process(Map.Entry<Slot, Object> entry) {
    if (entry.getValue() instanceof StoredBlock stored && stored.block() instanceof RowBlock rows) {
      return IntStream.range(0, columns.length)
          .mapToDouble(k -> rows.cell(firstRow + k, columns[k]))
          .toArray();
    }
    return null;
  }

  @Override
  public @Nullable EntryProcessor<Slot, Object, double @Nullable []> getBackupProcessor() {
    return null;
  }
}
