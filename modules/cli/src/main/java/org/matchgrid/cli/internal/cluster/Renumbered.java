package org.matchgrid.cli.internal.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Updater.Naming;

/**
 * Changes in the numbering of the matrix that they change. A name that it lacks becomes a new row
 * or column.
 *
 * @param labels those of the matrix afterwards, which are known once the changes have been sent
 */
record Renumbered(EntrySource entries, Supplier<Labels> labels, Labels before, Manifest seen) {

  Optional<Naming> naming() {
    return Optional.of(labels.get())
        .filter(after -> !after.equals(before))
        .map(after -> new Naming(after, seen));
  }

  /** One side: where each index of the file goes, and the size and names afterwards. */
  private record Side(int[] place, int size, List<String> names) {

    static Side of(List<String> given, int count, List<String> stored, String lacking) {
      refuseNames(stored.isEmpty() ? given : List.of(), lacking);
      if (given.isEmpty()) {
        return new Side(IntStream.range(0, count).toArray(), count, stored);
      }
      List<String> names = new ArrayList<>(stored);
      Map<String, Integer> known = new HashMap<>();
      IntStream.range(0, stored.size()).forEach(k -> known.putIfAbsent(stored.get(k), k));
      int[] place = new int[given.size()];
      for (int k = 0; k < place.length; k++) {
        place[k] = known.computeIfAbsent(given.get(k), name -> names.size());
        if (place[k] == names.size()) {
          names.add(given.get(k));
        }
      }
      return new Side(place, names.size(), names);
    }
  }

  /** A file numbers its names as they come, so its own numbers mean nothing to a stored matrix. */
  static Renumbered like(HazelcastGrid grid, GridMatrix matrix, Input changes, String file) {
    try (HeldMatrix stored = grid.hold(matrix)) {
      Labels labels = stored.labels();
      String lacking = file + ": '" + matrix.name() + "' has no ";
      if (labels.rows().isEmpty() && labels.columns().isEmpty()) {
        Supplier<Labels> after =
            () -> new Labels(List.of(), List.of(), labels.rounded() || changes.rounded());
        return new Renumbered(withoutNames(changes, lacking), after, labels, stored.manifest());
      }
      // A stream gives its names last, so its entries have to wait here.
      SparseMatrix read = SparseMatrix.from(changes.matrix());
      Side rows = Side.of(changes.rowNames(), read.rows(), labels.rows(), lacking + "row");
      Side columns =
          Side.of(changes.columnNames(), read.columns(), labels.columns(), lacking + "column");
      Labels after = new Labels(rows.names, columns.names, labels.rounded() || changes.rounded());
      return new Renumbered(
          sink -> {
            sink.start(rows.size, columns.size, read.entries());
            read.sendTo((i, j, value) -> sink.add(rows.place[i], columns.place[j], value));
          },
          () -> after,
          labels,
          stored.manifest());
    }
  }

  /** Refuses names as soon as they are known, which is before any change takes effect. */
  private static EntrySource withoutNames(Input changes, String lacking) {
    Runnable refuse =
        () -> {
          refuseNames(changes.rowNames(), lacking + "row");
          refuseNames(changes.columnNames(), lacking + "column");
        };
    refuse.run();
    return sink -> {
      changes.matrix().sendTo(sink);
      refuse.run();
    };
  }

  private static void refuseNames(List<String> names, String lacking) {
    if (!names.isEmpty()) {
      throw new InputException(lacking + " named '" + names.get(0) + "'");
    }
  }
}
