package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.Engine;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.SolveOptions;

/**
 * The matching and the scaling that give a matrix a heavy diagonal. One that is switched off, or
 * that was not found in time, is the identity.
 *
 * @param rowOfColumn the row that has its diagonal entry in each column
 */
record Pivoting(
    int[] rowOfColumn, double[] rowFactors, double[] columnFactors, List<String> notes) {
  /** Matches a square matrix, and refuses it if it is structurally singular. */
  static Pivoting of(RowBlock matrix, SolveOptions options, Control control) {
    Matching matching = matchAll(matrix, "matrix", control);
    int n = matrix.rows();
    double[] ones = Vectors.filled(n, 1);
    Scaling scaling = options.scaling() ? matching.scaling().orElse(null) : null;
    return new Pivoting(
        options.matching() && matching.matched() == n ? matching.rowOfColumn() : Orders.natural(n),
        scaling == null ? ones : scaling.rowFactors(),
        scaling == null ? ones : scaling.columnFactors(),
        options.scaling() && scaling == null ? matching.notes() : List.of());
  }

  /** Refuses a structurally singular matrix. That takes no search if this diagonal is full. */
  void checkRegular(RowBlock matrix, String name, Control control) {
    for (int column = 0; column < rowOfColumn.length; column++) {
      int entry = matrix.find(rowOfColumn[column], column);
      if (entry < 0 || matrix.value()[entry] == 0) {
        matchAll(matrix, name, control);
        return;
      }
    }
  }

  /**
   * Returns a matrix scaled, with its columns in an order and each matched row beside its column.
   */
  RowBlock apply(RowBlock matrix, int[] columnOrder) {
    return RowBlock.of(
        new Rearranged(
            CompressedMatrix.of(matrix),
            rowOrder(columnOrder),
            columnOrder,
            rowFactors,
            columnFactors));
  }

  int[] rowOrder(int[] columnOrder) {
    return Arrays.stream(columnOrder).map(column -> rowOfColumn[column]).toArray();
  }

  private static Matching matchAll(RowBlock matrix, String name, Control control) {
    Matching matching =
        Matchings.match(
            CompressedMatrix.of(matrix),
            MatchOptions.defaults(),
            control.remaining().withEngine(Engine.inProcess()));
    Shortage shortage = matching.shortage().orElse(null);
    if (shortage != null) {
      throw new InputException(
          "the %s is structurally singular, with rank %s of %s: %s"
              .formatted(name, matching.matched(), matrix.rows(), shortage));
    }
    return matching;
  }
}
