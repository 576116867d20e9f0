package org.matchgrid.core.internal.kernel.survey;

import java.io.Serializable;
import java.util.stream.Stream;
import org.matchgrid.core.internal.kernel.survey.WeightedRows.Site;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/** A superstep that finds a column and two numbers for every row. */
public interface RowScan extends Superstep<RowBlock, RowScan.Table[]> {
  /** What a scan found for the rows from {@code firstRow} on. Each scan says what they mean. */
  record Table(int firstRow, int[] column, double[] first, double[] second)
      implements Serializable {
    Table(int firstRow, int rows) {
      this(firstRow, new int[rows], new double[rows], new double[rows]);
    }
  }

  /** Fills the table's lines for the local rows from {@code from} up to {@code to}. */
  void fill(RowBlock weights, int from, int to, Table table);

  /** Scans every row of the matrix. */
  default Table run(WeightedRows weights) {
    Table[] parts = weights.coordinator().superstep(this);
    if (parts.length == 1) {
      return parts[0];
    }
    Table all = new Table(0, weights.rows());
    for (Table part : parts) {
      System.arraycopy(part.column, 0, all.column, part.firstRow, part.column.length);
      System.arraycopy(part.first, 0, all.first, part.firstRow, part.first.length);
      System.arraycopy(part.second, 0, all.second, part.firstRow, part.second.length);
    }
    return all;
  }

  @Override
  default Table[] visit(RowBlock block, Replica replica) {
    Site site = Site.of(block, replica);
    Table table = new Table(block.firstRow(), block.rows());
    site.threads().forRows(site.weights(), (from, to) -> fill(site.weights(), from, to, table));
    return new Table[] {table};
  }

  @Override
  default Table[] merge(Table[] left, Table[] right) {
    return Stream.concat(Stream.of(left), Stream.of(right)).toArray(Table[]::new);
  }
}
