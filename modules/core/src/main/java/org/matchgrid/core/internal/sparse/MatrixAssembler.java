package org.matchgrid.core.internal.sparse;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.CompressedMatrix.ComplexParts;

/**
 * Turns a stream of entries into compressed rows, and adds up those in the same place.
 *
 * <p>Entries wait in chunks that grow with what has really arrived, never with what the source
 * claims. The peak is 28 bytes a real entry: 16 in the chunks and 12 in the result.
 */
public final class MatrixAssembler implements EntrySink {
  private static final int FIRST_CHUNK = 64;
  private static final int LARGEST_CHUNK = 1 << 15;
  private static final int MOST_ENTRIES = Integer.MAX_VALUE - 16;

  /** Entries in the order of their arrival. */
  private static final class Chunk {
    final int[] row;
    final int[] column;
    final double[] real;
    double @Nullable [] imaginary;
    int size;

    Chunk(int capacity) {
      row = new int[capacity];
      column = new int[capacity];
      real = new double[capacity];
    }
  }

  private final List<Chunk> full = new ArrayList<>();
  private Chunk last = new Chunk(FIRST_CHUNK);
  private long entriesInFull;
  private int rows;
  private int columns;
  private boolean complex;

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    if (Math.min(rows, columns) < 0 || Math.max(rows, columns) > MOST_ENTRIES) {
      throw new InputException("a matrix cannot be " + rows + " by " + columns);
    }
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  public void add(int row, int column, double value) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      throw new InputException(
          place(row, column) + " is outside a matrix of " + rows + " by " + columns);
    }
    if (!Double.isFinite(value)) {
      throw new InputException(place(row, column) + " is " + value + ", not a finite number");
    }
    if (last.size == last.row.length) {
      nextChunk();
    }
    Chunk chunk = last;
    chunk.row[chunk.size] = row;
    chunk.column[chunk.size] = column;
    chunk.real[chunk.size++] = value;
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    add(row, column, Double.isFinite(imaginary) ? real : imaginary);
    if (last.imaginary == null) {
      last.imaginary = new double[last.row.length];
    }
    last.imaginary[last.size - 1] = imaginary;
    complex = true;
  }

  private void nextChunk() {
    entriesInFull += last.size;
    if (entriesInFull > MOST_ENTRIES - LARGEST_CHUNK) {
      throw new InputException("one process holds at most 2^31 entries; use a cluster");
    }
    full.add(last);
    last = new Chunk(Math.min(LARGEST_CHUNK, 2 * last.size));
  }

  /** Returns the matrix and forgets its entries. */
  public CompressedMatrix build() {
    int entries = (int) (entriesInFull + last.size);
    full.add(last);
    int[] next = new int[rows + 2];
    for (Chunk chunk : full) {
      for (int k = 0; k < chunk.size; k++) {
        next[chunk.row[k] + 2]++;
      }
    }
    for (int i = 2; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] column = new int[entries];
    double[] real = new double[entries];
    double[] imaginary = complex ? new double[entries] : null;
    for (Chunk chunk : full) {
      scatter(chunk, next, column, real, imaginary);
    }
    full.clear();
    last = new Chunk(FIRST_CHUNK);
    entriesInFull = 0;
    complex = false;
    RowBlock block = new RowBlock(0, columns, Arrays.copyOf(next, rows + 1), column, real);
    sortAndAddUp(block, imaginary);
    return imaginary == null ? CompressedMatrix.of(block) : withModuli(block, imaginary);
  }

  private static void scatter(
      Chunk chunk, int[] next, int[] column, double[] real, double @Nullable [] imaginary) {
    for (int k = 0; k < chunk.size; k++) {
      int at = next[chunk.row[k] + 1]++;
      column[at] = chunk.column[k];
      real[at] = chunk.real[k];
      if (imaginary != null && chunk.imaginary != null) {
        imaginary[at] = chunk.imaginary[k];
      }
    }
  }

  /** Compacts the rows in place. Repeats are added in the order of their arrival. */
  private static void sortAndAddUp(RowBlock block, double @Nullable [] imaginary) {
    int[] start = block.start();
    int[] column = block.column();
    double[] real = block.value();
    int kept = 0;
    int from = 0;
    for (int row = 0; row < block.rows(); row++) {
      int to = start[row + 1];
      boolean ascending = ascends(column, from, to);
      if (ascending && kept == from) {
        kept = to;
      } else {
        if (!ascending) {
          sort(column, real, imaginary, from, to);
        }
        for (int e = from; e < to; e++) {
          boolean repeat = kept > start[row] && column[kept - 1] == column[e];
          int at = repeat ? kept - 1 : kept++;
          column[at] = column[e];
          real[at] = finite(repeat ? real[at] + real[e] : real[e], row, column[at]);
          if (imaginary != null) {
            imaginary[at] = repeat ? imaginary[at] + imaginary[e] : imaginary[e];
          }
        }
      }
      from = to;
      start[row + 1] = kept;
    }
  }

  private static boolean ascends(int[] column, int from, int to) {
    for (int e = from + 1; e < to; e++) {
      if (column[e - 1] >= column[e]) {
        return false;
      }
    }
    return true;
  }

  private static void sort(
      int[] column, double[] real, double @Nullable [] imaginary, int from, int to) {
    int[] order = new int[to - from];
    Arrays.setAll(order, k -> from + k);
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(column[a], column[b]));
    reorder(real, from, order);
    if (imaginary != null) {
      reorder(imaginary, from, order);
    }
    Arrays.sort(column, from, to);
  }

  private static void reorder(double[] values, int from, int[] order) {
    double[] before = Arrays.copyOfRange(values, from, from + order.length);
    for (int k = 0; k < order.length; k++) {
      values[from + k] = before[order[k] - from];
    }
  }

  private static CompressedMatrix withModuli(RowBlock block, double[] imaginary) {
    double[] modulus = new double[block.entries()];
    for (int row = 0; row < block.rows(); row++) {
      for (int e = block.start()[row]; e < block.start()[row + 1]; e++) {
        modulus[e] = finite(Math.hypot(block.value()[e], imaginary[e]), row, block.column()[e]);
      }
    }
    return CompressedMatrix.of(
        block.withValues(modulus), new ComplexParts(block.value(), imaginary));
  }

  private static double finite(double value, int row, int column) {
    if (!Double.isFinite(value)) {
      throw new InputException(place(row, column) + " comes to an infinite magnitude");
    }
    return value;
  }

  private static String place(int row, int column) {
    return "the entry in row " + row + ", column " + column + " (counted from 0)";
  }
}
