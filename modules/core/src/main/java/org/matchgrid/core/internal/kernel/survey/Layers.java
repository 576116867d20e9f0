package org.matchgrid.core.internal.kernel.survey;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * An order of rows and columns that makes a band of a mesh, or of neighbours among points, however
 * they were numbered (Cuthill and McKee). It takes the columns in breadth-first layers, and goes
 * from a column to the row that has it, so it needs most pairs but no transposition.
 *
 * @param rows the old number of each row; likewise the columns
 */
public record Layers(int[] rows, int[] columns) {
  /** A layer with one in so many columns leaves no narrow border between two {@link Zones}. */
  private static final int WIDE = 16;

  /** Returns the order, or null as soon as its layers prove wide, as in a random graph. */
  public static @Nullable Layers of(RowBlock weights, Pairs pairs) {
    int[] place = new int[weights.columns()];
    int[] columns = new int[place.length];
    int reached = spread(weights, pairs, firstPair(pairs), columns, place);
    if (reached <= columns.length / 2) {
      return null;
    }
    // The last column lies on the rim, from where layers are narrowest.
    int rim = reached - 1;
    while (rim > 0 && pairs.rowOfColumn()[columns[rim]] < 0) {
      rim--;
    }
    reached = spread(weights, pairs, columns[rim], columns, place);
    if (reached <= columns.length / 2) {
      return null;
    }
    return insertRest(weights, place, reached);
  }

  private static int firstPair(Pairs pairs) {
    return Arrays.stream(pairs.columnOfRow()).filter(j -> j >= 0).findFirst().orElse(0);
  }

  /**
   * Lists the columns in layers around one, and returns how many it reaches; 0 if they are wide.
   */
  private static int spread(RowBlock weights, Pairs pairs, int first, int[] columns, int[] place) {
    Arrays.fill(place, -1);
    int count = visit(weights, pairs.rowOfColumn()[first], columns, place, 0);
    for (int done = 0; done < count; done++) {
      count = visit(weights, pairs.rowOfColumn()[columns[done]], columns, place, count);
      if (count - done > columns.length / WIDE) {
        return 0;
      }
    }
    return count;
  }

  /** Lists the new columns of a row, or none for -1, and returns how many are listed then. */
  private static int visit(RowBlock weights, int i, int[] columns, int[] place, int listed) {
    int[] column = weights.column();
    int count = listed;
    for (int e = weights.start()[Math.max(0, i)], end = weights.start()[i + 1]; e < end; e++) {
      if (place[column[e]] < 0) {
        place[column[e]] = count;
        columns[count++] = column[e];
      }
    }
    return count;
  }

  /** Puts each row by one of its columns, and the columns that were missed by one of their rows. */
  private static Layers insertRest(RowBlock weights, int[] place, int reached) {
    int[] rowPlace = new int[weights.rows()];
    for (int i = 0; i < rowPlace.length; i++) {
      rowPlace[i] = placeRow(weights, i, place, reached < place.length);
    }
    return new Layers(sorted(rowPlace, reached), sorted(place, reached));
  }

  private static int placeRow(RowBlock weights, int i, int[] place, boolean someMissed) {
    int[] column = weights.column();
    int end = weights.start()[i + 1];
    int at = -1;
    for (int e = weights.start()[i]; e < end && at < 0; e++) {
      at = place[column[e]];
    }
    for (int e = weights.start()[i]; e < end && someMissed; e++) {
      if (place[column[e]] < 0) {
        place[column[e]] = at;
      }
    }
    return at;
  }

  /** Sorts numbers by their places, which are from -1 up to a bound. */
  private static int[] sorted(int[] place, int bound) {
    int[] next = new int[bound + 2];
    for (int at : place) {
      next[at + 2]++;
    }
    for (int at = 1; at < next.length; at++) {
      next[at] += next[at - 1];
    }
    int[] order = new int[place.length];
    for (int k = 0; k < place.length; k++) {
      order[next[place[k] + 1]++] = k;
    }
    return order;
  }

  /** Returns a copy of a matrix in this order. */
  public RowBlock apply(RowBlock weights, Control control) {
    int[] place = Rearranged.inverse(columns);
    int[] start = new int[rows.length + 1];
    for (int k = 0; k < rows.length; k++) {
      start[k + 1] = start[k] + weights.start()[rows[k] + 1] - weights.start()[rows[k]];
    }
    int entries = weights.entries();
    RowBlock copy = new RowBlock(0, columns.length, start, new int[entries], new double[entries]);
    control.forRows(copy, (from, to) -> copy(weights, place, copy, from, to));
    return copy;
  }

  private void copy(RowBlock weights, int[] place, RowBlock copy, int from, int to) {
    for (int k = from; k < to; k++) {
      int shift = weights.start()[rows[k]] - copy.start()[k];
      for (int e = copy.start()[k], end = copy.start()[k + 1]; e < end; e++) {
        copy.column()[e] = place[weights.column()[e + shift]];
        copy.value()[e] = weights.value()[e + shift];
      }
    }
  }
}
