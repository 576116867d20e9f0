package org.matchgrid.cli.internal.assign;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.Costs;

/** The pairs of a result, by row and then by column, with what one use of each costs. */
record Chosen(int[] rows, int[] columns, long[] amounts, double[] costs) {
  static Chosen of(Matching result, Costs all) {
    int[] columnOfRow = result.columnOfRow();
    int[] rows =
        IntStream.range(0, columnOfRow.length).filter(row -> columnOfRow[row] >= 0).toArray();
    return new Chosen(
        rows,
        Arrays.stream(rows).map(row -> columnOfRow[row]).toArray(),
        Arrays.stream(rows).mapToLong(row -> 1).toArray(),
        Arrays.stream(rows).mapToDouble(row -> all.get(row, columnOfRow[row])).toArray());
  }

  /** Puts the pairs of all groups together. */
  static Chosen of(List<Group> groups, List<Allocation> parts) {
    int[] rows =
        IntStream.range(0, parts.size())
            .flatMap(k -> Arrays.stream(parts.get(k).pairRows()).map(i -> groups.get(k).rows()[i]))
            .toArray();
    int[] columns =
        IntStream.range(0, parts.size())
            .flatMap(
                k -> Arrays.stream(parts.get(k).pairColumns()).map(j -> groups.get(k).columns()[j]))
            .toArray();
    long[] amounts =
        parts.stream().flatMapToLong(part -> Arrays.stream(part.pairAmounts())).toArray();
    double[] costs =
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.pairCosts())).toArray();
    int[] order = IntStream.range(0, rows.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Integer.compare(rows[a], rows[b]));
    return new Chosen(
        Arrays.stream(order).map(k -> rows[k]).toArray(),
        Arrays.stream(order).map(k -> columns[k]).toArray(),
        Arrays.stream(order).mapToLong(k -> amounts[k]).toArray(),
        Arrays.stream(order).mapToDouble(k -> costs[k]).toArray());
  }

  int size() {
    return rows.length;
  }

  /** Returns the sum of the amounts at each of so many rows or columns. */
  long[] loads(int[] ends, int count) {
    long[] loads = new long[count];
    for (int k = 0; k < ends.length; k++) {
      loads[ends[k]] += amounts[k];
    }
    return loads;
  }
}
