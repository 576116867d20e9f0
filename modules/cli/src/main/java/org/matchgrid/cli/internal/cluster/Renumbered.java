package org.matchgrid.cli.internal.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.store.Labels;

/** Changes whose rows and columns have names, in the numbering of the matrix that they change. */
record Renumbered(EntrySource changes, int rows, int columns, int[] rowOf, int[] columnOf)
    implements EntrySource {

  /** A file numbers its names as they come, so its own numbers mean nothing to a stored matrix. */
  static EntrySource like(HazelcastGrid grid, String name, Input changes, String file) {
    try (HeldMatrix stored = grid.hold(grid.matrix(name))) {
      Labels labels = stored.labels();
      String lacking = file + ": '" + name + "' has no ";
      if (labels.equals(Labels.NONE)) {
        return withoutNames(changes, lacking);
      }
      // A stream gives its names last, so its entries have to wait here.
      SparseMatrix read = SparseMatrix.from(changes.matrix());
      return new Renumbered(
          read,
          changes.rowNames().isEmpty() ? read.rows() : stored.manifest().rows(),
          changes.columnNames().isEmpty() ? read.columns() : stored.manifest().columns(),
          places(changes.rowNames(), read.rows(), labels.rows(), lacking + "row"),
          places(changes.columnNames(), read.columns(), labels.columns(), lacking + "column"));
    }
  }

  /** Refuses names as soon as they are known, which is before any change takes effect. */
  private static EntrySource withoutNames(Input changes, String lacking) {
    Runnable refuseNames =
        () -> {
          places(changes.rowNames(), 0, List.of(), lacking + "row");
          places(changes.columnNames(), 0, List.of(), lacking + "column");
        };
    refuseNames.run();
    return sink -> {
      changes.matrix().sendTo(sink);
      refuseNames.run();
    };
  }

  private static int[] places(List<String> names, int count, List<String> stored, String lacking) {
    if (names.isEmpty()) {
      return IntStream.range(0, count).toArray();
    }
    Map<String, Integer> place = new HashMap<>();
    IntStream.range(0, stored.size()).forEach(k -> place.putIfAbsent(stored.get(k), k));
    int[] places = new int[names.size()];
    for (int k = 0; k < places.length; k++) {
      places[k] = place.getOrDefault(names.get(k), -1);
      if (places[k] < 0) {
        throw new InputException(lacking + " named '" + names.get(k) + "'");
      }
    }
    return places;
  }

  @Override
  public void sendTo(EntrySink sink) {
    sink.start(rows, columns, -1);
    changes.sendTo((row, column, value) -> sink.add(rowOf[row], columnOf[column], value));
  }
}
