package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.layout.SizeLine;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a table whose size comes first, and whose rows run over any number of lines. */
final class WrappedReader {
  private WrappedReader() {}

  static void read(Input input, Sample sample, SizeLine size, Target target) throws IOException {
    NumberStyle style = new NumberStyle(input, sample.delimiter(), target.options());
    long firstLine = size.row().line() + 1;
    long comments;
    try (Rows cursor = sample.open(firstLine)) {
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        for (String cell : record.cells()) {
          style.observe(cell, record.line());
        }
      }
      comments = cursor.commentLines();
    }
    target.found(
        Format.TABLE, "table with its size on line " + size.row().line() + " and wrapped rows");
    target.noteLines(comments, "comment line", "skipped");
    style.settle(target::note);
    try (Rows cursor = sample.open(firstLine)) {
      target.start(Shape.dense(size.rows(), size.columns()), cursor);
      long sent = 0;
      for (Row record = cursor.next(); record != null; record = cursor.next()) {
        for (int cell = 0, end = record.filledWidth(); cell < end; cell++, sent++) {
          if (sent == size.rows() * size.columns()) {
            throw cursor.fault("the file changed while it was read");
          }
          style.send(
              record,
              cell,
              (int) (sent / size.columns()),
              (int) (sent % size.columns()),
              target,
              cursor);
        }
      }
    }
  }
}
