package org.matchgrid.io.internal.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.Format;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/**
 * Reads Harwell-Boeing and Rutherford-Boeing files. All indices come before all values, so two
 * cursors move through the file and only the pointers are held. Right-hand sides are left unread.
 */
final class HarwellBoeingReader {
  private final Target target;
  private final HarwellBoeingHeader header;
  private final long[] start;
  private final FortranFields indices;
  private final @Nullable FortranFields values;

  /** The places of an elemental pattern, whose overlaps must not add up. */
  private final LongOpenHashSet seen = new LongOpenHashSet();

  static void read(Input input, Target target) throws IOException {
    input.keep();
    boolean asListed = target.options().symmetry().isEmpty() && listsBothTriangles(input);
    try (Lines indexLines = new Lines(input);
        Lines valueLines = new Lines(input)) {
      HarwellBoeingReader reader =
          new HarwellBoeingReader(indexLines, valueLines, asListed, target);
      if (reader.header.isElemental()) {
        reader.readElements();
      } else {
        reader.readColumns();
      }
      while (valueLines.next()) {
        // A compression's checksum is compared at the end of the file.
      }
    }
  }

  /** The original collection has files that are marked as symmetric but list the whole matrix. */
  private static boolean listsBothTriangles(Input input) throws IOException {
    try (Lines lines = new Lines(input)) {
      HarwellBoeingHeader header = HarwellBoeingHeader.read(lines);
      if (header.symmetry() == Symmetry.GENERAL || header.isElemental()) {
        return false;
      }
      long[] start = readPointers(header, lines);
      FortranFields indices = header.indices(lines);
      boolean above = false;
      boolean below = false;
      for (int column = 1; column <= header.lists() && !(above && below); column++) {
        for (long e = start[column - 1]; e < start[column]; e++) {
          long row = indices.whole("row", 1, header.rows());
          above |= row < column;
          below |= row > column;
        }
      }
      return above && below;
    }
  }

  private HarwellBoeingReader(Lines indexLines, Lines valueLines, boolean asListed, Target target) {
    this.target = target;
    header = HarwellBoeingHeader.read(indexLines);
    target.found(Format.HARWELL_BOEING, "Harwell-Boeing " + header.type());
    if (asListed) {
      target.note(
          "WARNING: it is marked as symmetric but lists entries in both triangles, so it is read as"
              + " listed; --symmetry symmetric adds any missing mirror images");
    }
    Shape shape = Shape.sparse(header.rows(), header.lists(), header.indices());
    Place cursor =
        cause ->
            (header.isPattern() || valueLines.number() == 0 ? indexLines : valueLines).fault(cause);
    if (!header.isElemental()) {
      target.start(asListed ? shape : shape.with(header.symmetry()), cursor);
    }
    start = readPointers(header, indexLines);
    long listed = header.isElemental() ? elementEntries() : header.indices();
    if (header.isElemental()) {
      if (header.isPattern()) {
        Limits.requireHeap(32.0 * listed, "a pattern of " + listed + " element entries", cursor);
      }
      target.start(
          Shape.sparse(header.rows(), header.rows(), listed).with(header.symmetry()), cursor);
    }
    indices = header.indices(indexLines);
    if (header.isPattern()) {
      values = null;
    } else {
      HarwellBoeingHeader.read(valueLines);
      header.pointers(valueLines).skip();
      header.indices(valueLines).skip();
      values =
          new FortranFields(
              valueLines,
              header.formats().get(2),
              header.isComplex() ? 2 * listed : listed,
              "values");
    }
  }

  private static long[] readPointers(HarwellBoeingHeader header, Lines lines) {
    FortranFields fields = header.pointers(lines);
    LongArrayList pointers = new LongArrayList();
    long end = header.indices() + 1;
    long previous = 1;
    for (long k = 0; k < header.pointerCount(); k++) {
      previous =
          fields.whole(
              "pointer", k == header.pointerCount() - 1 ? end : previous, k == 0 ? 1 : end);
      pointers.add(previous);
    }
    return pointers.toLongArray();
  }

  private void readColumns() {
    for (int column = 0; column < header.lists(); column++) {
      for (long e = start[column]; e < start[column + 1]; e++) {
        send(nextIndex(), column, false);
      }
    }
  }

  private long elementEntries() {
    int step = header.hasTwoListsAnElement() ? 2 : 1;
    double entries = 0;
    for (int list = 0; list + step < start.length; list += step) {
      double height = (double) (start[list + 1] - start[list]);
      double width = (double) (start[list + step] - start[list + step - 1]);
      entries +=
          switch (header.symmetry()) {
            case GENERAL -> height * width;
            case SKEW_SYMMETRIC -> height * (height - 1) / 2;
            default -> height * (height + 1) / 2;
          };
    }
    return (long) Math.min(entries, 1e18);
  }

  /**
   * An element is a dense block, listed by columns; a symmetric one only from its diagonal down.
   */
  private void readElements() {
    boolean whole = header.symmetry() == Symmetry.GENERAL;
    int below = header.symmetry() == Symmetry.SKEW_SYMMETRIC ? 1 : 0;
    int list = 0;
    while (list + 1 < start.length) {
      int[] rows = readList(list++);
      int[] columns = header.hasTwoListsAnElement() ? readList(list++) : rows;
      for (int j = 0; j < columns.length; j++) {
        for (int i = whole ? 0 : j + below; i < rows.length; i++) {
          send(rows[i], columns[j], !whole && rows[i] < columns[j]);
        }
      }
    }
  }

  private int[] readList(int list) {
    IntArrayList variables = new IntArrayList();
    for (long e = start[list]; e < start[list + 1]; e++) {
      variables.add(nextIndex());
    }
    return variables.toIntArray();
  }

  private int nextIndex() {
    return (int) indices.whole("row", 1, header.rows()) - 1;
  }

  /** Sends the next value, or its mirror image if that is the one in the lower triangle. */
  private void send(int i, int j, boolean mirrored) {
    int row = mirrored ? j : i;
    int column = mirrored ? i : j;
    if (values == null) {
      if (!header.isElemental() || seen.add((long) row << 32 | column)) {
        target.add(row, column, 1);
      }
      return;
    }
    Symmetry symmetry = mirrored ? header.symmetry() : Symmetry.SYMMETRIC;
    double real = symmetry == Symmetry.SKEW_SYMMETRIC ? -values.real() : values.real();
    if (header.isComplex()) {
      target.add(
          row, column, real, symmetry == Symmetry.SYMMETRIC ? values.real() : -values.real());
    } else {
      target.add(row, column, real);
    }
  }
}
