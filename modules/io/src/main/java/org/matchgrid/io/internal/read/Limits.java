package org.matchgrid.io.internal.read;

import org.matchgrid.io.internal.input.Place;

/** Refuses sizes that cannot be held, before anything is allocated for them. */
public final class Limits {
  /** The most rows or columns, and the most entries of a sparse matrix in one process. */
  public static final int LARGEST = 2_147_000_000;

  /** While a matrix is assembled: an entry as it arrived, and in its row. */
  private static final int BYTES_AN_ENTRY = 28;

  /** The start of a row, twice, and the least that any use keeps for a row or a column. */
  private static final int BYTES_A_LINE = 16;

  /** Each row of a table is an array, with a header and a reference. */
  private static final int BYTES_AN_ARRAY = 24;

  private Limits() {}

  /** Returns a count from a header, once it is known to be usable as an array length. */
  public static int count(long count, String what, Place place) {
    if (count < 0) {
      throw place.fault("the number of " + what + ", " + count + ", is negative");
    }
    if (count > LARGEST) {
      throw place.fault(count + " " + what + " are more than the limit of " + LARGEST);
    }
    return (int) count;
  }

  /** Checks that this process can hold a matrix. */
  static void requireRoom(Shape shape, long entries, boolean asTable, Place place) {
    String matrix = "a " + shape.size() + (asTable ? " table" : " matrix");
    double bytes = (double) BYTES_A_LINE * (shape.rows() + shape.columns());
    if (asTable) {
      bytes += shape.rows() * (BYTES_AN_ARRAY + 8.0 * shape.columns());
    } else if (entries > LARGEST) {
      throw place.fault(
          entries
              + " entries are more than the "
              + LARGEST
              + " that one process holds; if the number is right, use --cluster");
    } else if (entries > 0) {
      matrix += " with " + entries + " entries";
      bytes += (double) BYTES_AN_ENTRY * entries;
    }
    requireHeap(bytes, matrix, place);
  }

  /** Checks that the heap is larger than what something needs. */
  public static void requireHeap(double bytes, String what, Place place) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw place.fault(
          what + " needs about " + mebibytes(bytes) + " MiB, but " + advice(1.5 * bytes));
    }
  }

  /** Says how large the heap is and how to get one of the wanted size. */
  static String advice(double wantedBytes) {
    long wanted = mebibytes(wantedBytes);
    return "the heap is "
        + mebibytes((double) Runtime.getRuntime().maxMemory())
        + " MiB; set JAVA_OPTS=-Xmx"
        + (wanted < 2048 ? wanted + "m" : (wanted / 1024 + 1) + "g")
        + ", or use --cluster";
  }

  private static long mebibytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20));
  }
}
