package org.matchgrid.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RecursiveTask;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.read.Target;

/**
 * A band of rows of a NumPy table, read straight into the rows of the result with a cursor of its
 * own. It names no faults: where it gives up, the table is read again cell by cell.
 */
@SuppressWarnings("serial") // A task is never serialised.
final class NpyRows extends RecursiveTask<Boolean> {
  /** Fewer cells are read before another thread would be of use. */
  private static final int LEAST_CELLS = 1 << 18;

  private final NpyArray array;
  private final Target target;
  private final double[][] cells;
  private final int columns;
  private final int from;
  private final int to;

  private NpyRows(NpyArray array, Target target, double[][] cells, int columns, int from, int to) {
    this.array = array;
    this.target = target;
    this.cells = cells;
    this.columns = columns;
    this.from = from;
    this.to = to;
  }

  /** Gives the target the whole table, on the common pool, or returns false and gives nothing. */
  static boolean read(NpyArray array, int rows, int columns, Target target) throws IOException {
    if (!target.takesTable() || !array.hasRealRowsInFile()) {
      return false;
    }
    double[][] cells = new double[rows][];
    int threads = Runtime.getRuntime().availableProcessors();
    long count = Math.max(1, Math.min(4L * threads, array.length() / LEAST_CELLS));
    List<NpyRows> bands = new ArrayList<>();
    for (long band = 0; band < count; band++) {
      int from = (int) (rows * band / count);
      bands.add(
          new NpyRows(array, target, cells, columns, from, (int) (rows * (band + 1) / count)));
    }
    for (NpyRows band : bands) {
      band.fork();
    }
    // The pool starts with the first band. Starting with the last lets this thread work too.
    boolean read = true;
    for (int band = bands.size() - 1; band >= 0; band--) {
      read &= bands.get(band).join();
    }
    if (!read) {
      return false;
    }
    target.addTable(cells);
    return true;
  }

  @Override
  protected Boolean compute() {
    try (NpyArray cursor = array.at((long) from * columns)) {
      for (int row = from; row < to; row++) {
        cells[row] = cursor.next(columns);
        if (!target.keepsAsTheyAre(cells[row])) {
          return false;
        }
      }
      return true;
    } catch (IOException | InputException e) {
      return false;
    }
  }
}
