package org.matchgrid.cli.internal.assign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.study.Design;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.io.internal.input.Place;

/** A table of costs with the capacities that stand in its own last columns and rows taken out. */
record Margins(LocalInput costs, Map<String, double[]> ofRows, Map<String, double[]> ofColumns) {
  /** Takes out the columns and rows that the design names, as far as the table has them. */
  static Margins take(LocalInput read, Design design) {
    int[] columns = others(read.columnNames(), design.rowMargins(), read.matrix().columns());
    int[] rows = others(read.rowNames(), design.columnMargins(), read.matrix().rows());
    if (!(read.matrix() instanceof DenseMatrix table)
        || (rows.length == table.rows() && columns.length == table.columns())) {
      return new Margins(read, Map.of(), Map.of());
    }
    double[][] cells = new double[rows.length][];
    Arrays.setAll(
        cells, k -> Arrays.stream(columns).mapToDouble(j -> table.get(rows[k], j)).toArray());
    return new Margins(
        new LocalInput(
            new RowArrays(cells, columns.length),
            pick(read.rowNames(), rows),
            pick(read.columnNames(), columns),
            read.rowWeights(),
            read.columnWeights(),
            read.format(),
            read.description(),
            read.rounded()),
        margins(
            read.columnNames(),
            columns,
            j -> Arrays.stream(rows).mapToDouble(i -> table.get(i, j)).toArray()),
        margins(
            read.rowNames(),
            rows,
            i -> Arrays.stream(columns).mapToDouble(j -> table.get(i, j)).toArray()));
  }

  private static int[] others(List<String> names, List<String> labels, int count) {
    return IntStream.range(0, count)
        .filter(k -> names.isEmpty() || labels.stream().noneMatch(names.get(k)::equalsIgnoreCase))
        .toArray();
  }

  private static List<String> pick(List<String> names, int[] kept) {
    return names.isEmpty() ? names : Arrays.stream(kept).mapToObj(names::get).toList();
  }

  /** An empty cell is read as infinite, but is more likely forgotten than unlimited. */
  private static Map<String, double[]> margins(
      List<String> names, int[] kept, IntFunction<double[]> numbers) {
    Map<String, double[]> margins = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      if (Arrays.binarySearch(kept, k) < 0) {
        double[] margin = numbers.apply(k);
        if (margins.put(names.get(k).toLowerCase(Locale.ROOT), margin) != null) {
          throw new InputException("the label " + Place.quote(names.get(k)) + " is there twice");
        }
        if (!Arrays.stream(margin).allMatch(Double::isFinite)) {
          throw new InputException(
              "a cell of "
                  + Place.quote(names.get(k))
                  + " is empty or infinite, but each needs a number");
        }
      }
    }
    return margins;
  }
}
