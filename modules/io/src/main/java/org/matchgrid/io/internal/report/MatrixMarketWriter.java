package org.matchgrid.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;

/**
 * Writes a matrix in Matrix Market coordinate form, with numbers that read back exactly. The matrix
 * is streamed twice, as the header needs the number and the kind of its entries.
 */
final class MatrixMarketWriter implements EntrySink {
  private final StringBuilder text = new StringBuilder();
  private final OutputStream out;
  private final boolean complex;

  private MatrixMarketWriter(OutputStream out, boolean complex) {
    this.out = out;
    this.complex = complex;
  }

  static void write(EntrySource matrix, OutputStream out) {
    Census census = new Census();
    matrix.sendTo(census);
    MatrixMarketWriter writer = new MatrixMarketWriter(out, census.complex);
    writer
        .text
        .append("%%MatrixMarket matrix coordinate ")
        .append(census.complex ? "complex" : "real")
        .append(" general\n" + census.size + " " + census.entries + "\n");
    matrix.sendTo(writer);
    writer.flush();
  }

  @Override
  public void add(int row, int column, double value) {
    add(row, column, value, 0);
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    text.append(row + 1).append(' ').append(column + 1).append(' ').append(Numerals.exact(real));
    if (complex) {
      text.append(' ').append(Numerals.exact(imaginary));
    }
    if (text.append('\n').length() > 1 << 16) {
      flush();
    }
  }

  private void flush() {
    try {
      out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(0);
  }

  /** Counts the entries. */
  private static final class Census implements EntrySink {
    String size = "0 0";
    long entries;
    boolean complex;

    @Override
    public void start(int rows, int columns, long expectedEntries) {
      size = rows + " " + columns;
    }

    @Override
    public void add(int row, int column, double value) {
      entries++;
    }

    @Override
    public void add(int row, int column, double real, double imaginary) {
      entries++;
      complex = true;
    }
  }
}
