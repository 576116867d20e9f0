package org.matchgrid.grid.internal.cluster;

import java.util.Locale;

/** The memory of this process. */
public final class Heap {
  /** The part of the heap that may be filled; a collector needs the rest to work in. */
  private static final double USABLE = 0.92;

  private Heap() {}

  /** Returns the bytes in use, garbage included. */
  public static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  /**
   * Returns how many more bytes fit. Garbage counts as used, unless the answer would then be less
   * than the caller wants: only in that case is it collected first.
   */
  public static long room(long wanted) {
    long usable = (long) (USABLE * Runtime.getRuntime().maxMemory());
    if (usable - used() < wanted) {
      System.gc();
    }
    return Math.max(0, usable - used());
  }

  /** Returns a size for a message. */
  public static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,d MB", Math.round(bytes / (double) (1 << 20)));
  }
}
