package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * The weights of one member's rows as one matrix, without the entries that a cover bars. Its rows
 * are numbered from 0 in their order, and its columns as in the problem.
 */
final class OwnRows {
  final RowBlock weights;

  /** Where each run of consecutive rows starts, in the problem and here. */
  private final int[] firstRow;

  private final int[] firstOwn;

  /** Weighs some blocks, which ascend, as a load asks. */
  OwnRows(List<RowBlock> blocks, Weighting weighting, Enrolment.Load load) {
    IntArrayList firsts = IntArrayList.of(blocks.get(0).firstRow());
    IntArrayList owns = IntArrayList.of(0);
    int rows = 0;
    long entries = 0;
    for (RowBlock block : blocks) {
      if (block.rows() > 0 && block.firstRow() != firsts.topInt() + rows - owns.topInt()) {
        firsts.add(block.firstRow());
        owns.add(rows);
      }
      rows += block.rows();
      entries += block.entries();
    }
    owns.add(rows);
    firstRow = firsts.toIntArray();
    firstOwn = owns.toIntArray();
    RowBlock only = blocks.get(0);
    boolean asGiven =
        load.factor() == 1 && !load.cover().hasBothSides() && load.shortlisting() == null;
    if (blocks.size() == 1 && weighting.equals(Weighting.GAINS) && asGiven) {
      weights = only;
      return;
    }
    long most =
        load.shortlisting() == null ? entries : Math.min(entries, (long) Shortlisting.WIDTH * rows);
    RowBuilder all = new RowBuilder(rows, only.columns(), Math.toIntExact(most));
    blocks.forEach(block -> copy(block, weighting, load, all));
    weights = all.build();
  }

  private static void copy(
      RowBlock block, Weighting weighting, Enrolment.Load load, RowBuilder all) {
    Shortlisting shortlisting = load.shortlisting();
    double[] weight = {};
    int[] column = {};
    for (int i = 0; i < block.rows(); i++) {
      int from = block.start()[i];
      int to = block.start()[i + 1];
      weight = DoubleArrays.grow(weight, to - from, 0);
      column = IntArrays.grow(column, to - from, 0);
      weighting.fill(block, i, i + 1, weight, from);
      boolean covered = load.cover().row()[block.firstRow() + i];
      int count = 0;
      for (int e = from; e < to; e++) {
        int j = block.column()[e];
        if ((block.value()[e] != 0 || weighting.keepZeros())
            && !(covered && load.cover().column()[j])) {
          column[count] = j;
          weight[count++] = load.factor() * weight[e - from];
        }
      }
      if (shortlisting == null) {
        all.add(column, weight, count);
      } else {
        shortlisting.choose(block.firstRow() + i, column, weight, count, all);
      }
      all.endRow();
    }
  }

  /** Returns the number here of a row of the problem, or -1 if another member has it. */
  int own(int row) {
    int run = last(firstRow, firstRow.length, row);
    int i = row - firstRow[run];
    return i >= 0 && i < firstOwn[run + 1] - firstOwn[run] ? firstOwn[run] + i : -1;
  }

  /** Returns the row of the problem that has a number here. */
  int row(int i) {
    int run = last(firstOwn, firstRow.length, i);
    return firstRow[run] + i - firstOwn[run];
  }

  /** Returns the number here of the row that has an entry. */
  int ofEntry(int entry) {
    return last(weights.start(), weights.rows(), entry);
  }

  /** Returns the last of so many places whose element is at most a number, or 0. */
  private static int last(int[] ascending, int places, int most) {
    int low = 0;
    for (int high = places - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (ascending[middle] <= most) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
