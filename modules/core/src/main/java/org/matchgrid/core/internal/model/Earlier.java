package org.matchgrid.core.internal.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Result;
import org.matchgrid.core.assign.AssignOptions;

/** Reads the warm start of an assignment. */
public final class Earlier {
  private Earlier() {}

  /** Returns it in the numbering of a table of some size, or null if the options have none. */
  public static @Nullable Flow flow(AssignOptions options, int rows, int columns) {
    Result earlier = options.warmStart().orElse(null);
    if (earlier == null) {
      return null;
    }
    Flow flow = earlier instanceof Matching matching ? flow(matching) : flow((Allotment) earlier);
    int hadRows = flow.shares().pairs().rows();
    int hadColumns = flow.shares().pairs().columns();
    Optional<int[]> formerRows = options.formerRows();
    Optional<int[]> formerColumns = options.formerColumns();
    if (formerRows.isPresent() && formerColumns.isPresent()) {
      return flow.picked(
          checked(formerRows.get(), "row", rows, hadRows),
          checked(formerColumns.get(), "column", columns, hadColumns));
    }
    if (hadRows != rows || hadColumns != columns) {
      throw new InputException(
          "the warm start is for a table of %d by %d, but this one is %d by %d"
              .formatted(hadRows, hadColumns, rows, columns));
    }
    return flow;
  }

  private static int[] checked(int[] former, String side, int count, int had) {
    if (former.length != count) {
      throw new InputException(
          "the warm start gives the former numbers of %d %ss, but there are %d"
              .formatted(former.length, side, count));
    }
    boolean[] named = new boolean[had];
    for (int number : former) {
      if (number < -1 || number >= had || (number >= 0 && named[number])) {
        throw new InputException(
            "the former %s %d is named twice, or is not among the %d of the warm start"
                .formatted(side, number, had));
      }
      if (number >= 0) {
        named[number] = true;
      }
    }
    return former;
  }

  private static Flow flow(Allotment earlier) {
    Optional<String> fault = earlier.malformed();
    if (fault.isPresent()) {
      throw new InputException("the warm start is unusable, as " + fault.get());
    }
    return earlier.flow();
  }

  private static Flow flow(Matching earlier) {
    int[] mate = earlier.columnOfRow();
    int[] row =
        IntStream.range(0, mate.length)
            .filter(i -> mate[i] >= 0 && mate[i] < earlier.columns())
            .toArray();
    int[] column = Arrays.stream(row).map(i -> mate[i]).toArray();
    long[] ones = Arrays.stream(row).mapToLong(i -> 1).toArray();
    Shares shares =
        Shares.of(mate.length, earlier.columns(), row, column, ones, new double[row.length]);
    Certificate proof = earlier.certificate().orElse(null);
    return proof == null
        ? Flow.none(mate.length, earlier.columns()).with(shares)
        : new Flow(
            shares,
            duals(mate.length, proof.coverRows(), proof.rowDuals()),
            duals(earlier.columns(), proof.coverColumns(), proof.columnDuals()));
  }

  /** The vertices of a cover are those that must be full. */
  private static Duals duals(int count, int[] cover, double[] values) {
    int[] rank = new int[count];
    Arrays.stream(cover).filter(k -> k >= 0 && k < count).forEach(k -> rank[k] = 1);
    return new Duals(rank, Arrays.copyOf(values, count));
  }
}
