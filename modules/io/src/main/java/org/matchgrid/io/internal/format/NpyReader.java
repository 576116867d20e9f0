package org.matchgrid.io.internal.format;

import java.io.IOException;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a NumPy array of two dimensions as a table, and one of one dimension as a column. */
final class NpyReader {
  private NpyReader() {}

  static void read(Input input, Target target) throws IOException {
    NpyArray array = new NpyArray(input);
    target.found(
        Format.NPY,
        "NumPy array of " + array.numberType() + (array.byColumns() ? " by columns" : ""));
    long[] shape = array.shape();
    if (shape.length < 1 || shape.length > 2) {
      throw input.fault("the array has " + shape.length + " dimensions, but a matrix has 2");
    }
    long columns = shape.length == 2 ? shape[1] : 1;
    target.start(Shape.dense(shape[0], columns), array);
    if (NpyRows.read(array, (int) shape[0], (int) columns, target)) {
      return;
    }
    int runs = array.length() == 0 ? 0 : (int) (array.byColumns() ? columns : shape[0]);
    int length = (int) (array.byColumns() ? shape[0] : columns);
    for (int run = 0; run < runs; run++) {
      readRun(array, run, length, target);
    }
    array.end();
  }

  private static void readRun(NpyArray array, int run, int length, Target target)
      throws IOException {
    boolean byColumns = array.byColumns();
    for (int k = 0; k < length; k++) {
      array.sendNext(target, byColumns ? k : run, byColumns ? run : k);
    }
  }
}
