package org.matchgrid.io.internal.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.format.Banner.Field;
import org.matchgrid.io.internal.input.EntryBatch;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads Matrix Market files, coordinate and array, in one pass. */
final class MatrixMarketReader implements Place {
  /** Fewer entries are read before other threads would be of use. */
  private static final int MANY = 100_000;

  private final Lines lines;
  private @Nullable EntryBlocks blocks;
  private final Target target;
  private final Banner banner;
  private final int base;
  private final int rows;
  private final int columns;
  private final long promised;
  private final boolean missingForbidden;

  /** Whose weights follow the entries: 1 for the rows, plus 2 for the columns. */
  private final long weighted;

  private volatile boolean valuesIgnored;

  static void read(Input input, Target target) throws IOException {
    try (Lines lines = new Lines(input)) {
      new MatrixMarketReader(lines, Banner.implied(input), target).readEntries();
    }
  }

  private MatrixMarketReader(Lines lines, Optional<Banner> implied, Target target) {
    this.lines = lines;
    this.target = target;
    base = target.options().indexBase().orElse(1);
    missingForbidden = target.options().missingForbidden();
    banner = implied.isPresent() ? implied.get() : Banner.read(lines);
    target.found(Format.MATRIX_MARKET, banner.describe());
    if (implied.isPresent()) {
      target.note("WARNING: it has no banner; if it lists one triangle, use --symmetry symmetric");
    }
    if (!lines.nextData()) {
      throw lines.fault("the file is cut off before the line with the size");
    }
    long rowCount = lines.whole("number of rows");
    long columnCount = banner.vector() ? 1 : lines.whole("number of columns");
    promised = banner.array() ? cells(rowCount, columnCount) : lines.whole("number of entries");
    // LAGraph counts the cells of an array too.
    if (banner.array() && lines.hasField() && lines.whole("number of entries") != promised) {
      throw lines.fault("the number of entries is not the " + promised + " of such an array");
    }
    boolean hasCode = banner.subject() == Banner.Subject.WEIGHTED_MATRIX;
    weighted = hasCode ? lines.index("weight code", 0, 4) : 0;
    lines.end("the size");
    if (promised < 0 && !banner.array()) {
      throw lines.fault("the number of entries, " + promised + ", is negative");
    }
    target.start(
        new Shape(rowCount, columnCount, promised, banner.array(), banner.symmetry()), this);
    rows = (int) rowCount;
    columns = (int) columnCount;
  }

  private long cells(long rowCount, long columnCount) {
    return switch (banner.symmetry()) {
      case GENERAL -> rowCount * columnCount;
      case SKEW_SYMMETRIC -> rowCount * (rowCount - 1) / 2;
      default -> rowCount * (rowCount + 1) / 2;
    };
  }

  private void readEntries() {
    if (banner.array()) {
      readArray();
    } else {
      long found = 0;
      if (promised >= MANY
          && banner.field() != Field.COMPLEX
          && banner.subject() == Banner.Subject.MATRIX) {
        EntryBatch model =
            new EntryBatch(base, rows, columns, banner.field() != Field.PATTERN, lines.rounding());
        blocks = new EntryBlocks(lines, model, this::readCoordinateEntry);
        found = blocks.read(promised, target);
      }
      for (; found < promised; found++) {
        lines.nextOf(found, promised, "entries");
        readCoordinateEntry(lines, target);
      }
    }
    if (weighted == 0) {
      lines.endOf(promised, "entries");
    } else {
      double[] ofRows = readWeights(weighted % 2 == 1 ? rows : 0, "row");
      double[] ofColumns = readWeights(weighted >= 2 ? columns : 0, "column");
      lines.endOf((long) ofRows.length + ofColumns.length, "weights");
      target.weights(ofRows, ofColumns);
    }
    if (valuesIgnored) {
      target.note("WARNING: its values are ignored, as the banner says pattern");
    }
  }

  private double[] readWeights(int count, String owner) {
    DoubleArrayList weights = new DoubleArrayList();
    for (int k = 0; k < count; k++) {
      lines.nextOf(k, count, owner + " weights");
      weights.add(lines.weight(owner + "'s weight"));
      lines.end("the weight");
    }
    if (count > 0) {
      target.note(owner + " weights");
    }
    return weights.toDoubleArray();
  }

  private void readCoordinateEntry(Lines line, EntrySink sink) {
    int row = line.index("row", base, rows);
    int column = banner.vector() ? 0 : line.index("column", base, columns);
    readValue(line, row, column, sink);
  }

  /** An array is listed by columns; a symmetric one only from the diagonal down. */
  private void readArray() {
    if (banner.symmetry() != Symmetry.GENERAL && rows != columns) {
      throw lines.fault("the banner says that one triangle is listed, but the array is not square");
    }
    int skew = banner.symmetry() == Symmetry.SKEW_SYMMETRIC ? 1 : 0;
    long found = 0;
    for (int column = 0; found < promised; column++) {
      int first = banner.symmetry() == Symmetry.GENERAL ? 0 : column + skew;
      for (int row = first; row < rows; row++) {
        lines.nextOf(found++, promised, "entries");
        readValue(lines, row, column, target);
      }
    }
    for (int row = 0; row < rows * skew; row++) {
      target.add(row, row, 0);
    }
  }

  private void readValue(Lines line, int row, int column, EntrySink sink) {
    Field field = banner.field();
    boolean missing = missingForbidden && line.takesMissing();
    double real = missing ? Double.NaN : field == Field.PATTERN ? 1 : line.real("value");
    double imaginary = field == Field.COMPLEX ? line.real("imaginary part") : 0;
    if (field == Field.PATTERN && line.hasField()) {
      // Some files of the SuiteSparse collection are like this, and other readers let it pass.
      line.real("value");
      valuesIgnored = true;
    }
    line.end(field.lastPart);
    if (field == Field.COMPLEX) {
      sink.add(row, column, real, imaginary);
    } else {
      sink.add(row, column, real);
    }
  }

  @Override
  public InputException fault(String cause) {
    return blocks == null ? lines.fault(cause) : blocks.fault(cause);
  }
}
