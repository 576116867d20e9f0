package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.cli.internal.assign.study.Points;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.layout.Headings;

/**
 * Two tables of points with the same coordinates in the same order.
 *
 * @param headings those of the left table; empty if it has none, or the right one has others
 * @param remark how their columns were paired, unless that is plain
 */
record Coordinates(
    DenseMatrix left, DenseMatrix right, List<String> headings, Optional<String> remark) {
  /** Returns the points, with their coordinates numbered if they have no headings. */
  Points points() {
    List<String> numbered =
        IntStream.rangeClosed(1, left.columns()).mapToObj(k -> "coordinate " + k).toList();
    return new Points(headings.isEmpty() ? numbered : headings, left, right);
  }

  /** Pairs columns by their headings, and by their places if the tables share none. */
  static Coordinates pair(LocalInput left, LocalInput right, boolean byPlace) {
    DenseMatrix from = (DenseMatrix) left.matrix();
    DenseMatrix to = (DenseMatrix) right.matrix();
    if (from.rows() == 0 || to.rows() == 0) {
      // The header of an empty frame says nothing about a pair, as there is none.
      int columns = Math.max(1, from.rows() > 0 ? from.columns() : to.columns());
      DenseMatrix none = new RowArrays(new double[0][], columns);
      return new Coordinates(
          from.rows() > 0 ? from : none, to.rows() > 0 ? to : none, List.of(), Optional.empty());
    }
    List<String> first = keys(left);
    List<String> second = keys(right);
    if (first.equals(second) || first.isEmpty() || second.isEmpty()) {
      return new Coordinates(from, to, left.columnNames(), Optional.empty());
    }
    List<String> shared = first.stream().filter(second::contains).toList();
    boolean numbered =
        Stream.concat(first.stream(), second.stream()).allMatch(key -> key.matches("\\d+"));
    if (byPlace || shared.isEmpty() || (numbered && shared.size() < first.size())) {
      return new Coordinates(
          from,
          to,
          List.of(),
          Optional.of("columns paired by their places, although their headings differ"));
    }
    if (Set.copyOf(first).size() < first.size() || Set.copyOf(second).size() < second.size()) {
      throw new InputException(
          "the headings differ and some repeat; choose the --columns by number");
    }
    List<String> dropped = new ArrayList<>(numbering(left, shared));
    dropped.addAll(numbering(right, shared));
    return new Coordinates(
        select(from, shared.stream().mapToInt(first::indexOf).toArray()),
        select(to, shared.stream().mapToInt(second::indexOf).toArray()),
        shared.stream().map(key -> left.columnNames().get(first.indexOf(key))).toList(),
        Optional.of(
            "columns paired by their headings"
                + (dropped.isEmpty()
                    ? ""
                    : ", " + Place.some(dropped) + " left out as numbering")));
  }

  private static List<String> keys(LocalInput table) {
    return table.columnNames().stream().map(Coordinates::key).toList();
  }

  private static String key(String heading) {
    String key = heading.toLowerCase(Locale.ROOT);
    return switch (key) {
      case "latitude" -> "lat";
      case "longitude", "long", "lng" -> "lon";
      default -> key;
    };
  }

  /** Returns the headings that the other table lacks, which must be those of numberings. */
  private static List<String> numbering(LocalInput table, List<String> shared) {
    DenseMatrix cells = (DenseMatrix) table.matrix();
    List<String> headings = table.columnNames();
    List<String> dropped = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      if (shared.contains(key(heading))) {
        continue;
      }
      if (column > 0
          || Headings.AXIS.has(heading)
          || shared.size() < 2
          || !numbersRows(cells, column)) {
        List<String> both = headings.stream().filter(each -> shared.contains(key(each))).toList();
        throw new InputException(
            "only one has a column "
                + Place.quote(heading)
                + "; use the shared ones with --columns "
                + Place.printable(String.join(",", both))
                + ", or pair columns by their places with --columns and their numbers");
      }
      dropped.add(Place.quote(heading));
    }
    return dropped;
  }

  private static boolean numbersRows(DenseMatrix cells, int column) {
    return IntStream.range(0, cells.rows())
            .mapToDouble(row -> cells.get(row, column))
            .filter(value -> value >= 0 && value == Math.rint(value))
            .distinct()
            .count()
        == cells.rows();
  }

  private static DenseMatrix select(DenseMatrix table, int[] columns) {
    double[][] cells = new double[table.rows()][];
    Arrays.setAll(
        cells,
        row -> Arrays.stream(columns).mapToDouble(column -> table.get(row, column)).toArray());
    return new RowArrays(cells, columns.length);
  }
}
