package org.matchgrid.core.internal.kernel.cardinality;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The two extreme covers of a largest matching, from the pattern alone and under a time limit. Each
 * method returns null if the time is up.
 */
public final class Covers {
  private Covers() {}

  /** Covers the columns that alternating paths reach from free rows, and the rows they miss. */
  public static @Nullable Cover fromFreeRows(RowBlock pattern, Pairs largest, Control control) {
    if (control.stopped()) {
      return null;
    }
    Cover cover = Cover.allRows(pattern.rows(), pattern.columns());
    int[] free = Paths.free(largest.columnOfRow());
    if (free.length == 0) {
      return cover;
    }
    for (int i : free) {
      cover.row()[i] = false;
    }
    AlternatingSearch.Visitor swapEnds =
        (columns, count, level) -> {
          for (int k = 0; k < count; k++) {
            cover.column()[columns[k]] = true;
            cover.row()[largest.rowOfColumn()[columns[k]]] = false;
          }
        };
    AlternatingSearch search =
        new AlternatingSearch(Pattern.of(pattern), largest.rowOfColumn(), control);
    return search.run(free, free.length, swapEnds) ? cover : null;
  }

  /** Covers the rows that alternating paths reach from free columns, and the columns they miss. */
  public static @Nullable Cover fromFreeColumns(RowBlock pattern, Pairs largest, Control control) {
    if (largest.size() == pattern.columns()) {
      return Cover.allRows(pattern.columns(), pattern.rows()).transposed();
    }
    Graph graph = Graph.of(Pattern.of(pattern), control);
    return graph == null ? null : fromFreeColumns(graph, largest, control);
  }

  static @Nullable Cover fromFreeColumns(Graph graph, Pairs largest, Control control) {
    Cover cover = fromFreeRows(graph.byColumns().asBlock(), largest.transposed(), control);
    return cover == null ? null : cover.transposed();
  }
}
