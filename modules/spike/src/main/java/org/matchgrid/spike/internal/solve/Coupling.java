package org.matchgrid.spike.internal.solve;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * How a diagonal block is joined to the others.
 *
 * @param tips its tips, counted from its first row
 * @param firstTip the number of the first of them in the reduced system
 * @param entries their rows of the coupling blocks, with the columns of the reduced system
 */
record Coupling(int[] tips, int firstTip, RowBlock entries) implements Serializable {
  /** Returns the columns that have entries, and so a spike, in ascending order. */
  int[] usedColumns() {
    return Arrays.stream(entries.column()).distinct().sorted().toArray();
  }

  /** Returns the most entries that this block can add to the reduced system. */
  long mostEntries() {
    return (long) tips.length * (tips.length + usedColumns().length);
  }
}
