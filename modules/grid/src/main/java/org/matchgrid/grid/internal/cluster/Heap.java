package org.matchgrid.grid.internal.cluster;

import java.util.Locale;
import java.util.UUID;

/**
 * The memory of this process. Decisions follow from its configured size and from the grid's own
 * accounts, so that they do not depend on when the collector last ran.
 */
public final class Heap {
  /** Tells this process from others, as its members share a heap. */
  public static final UUID PROCESS = UUID.randomUUID();

  /** The part of the heap that may be filled; a collector needs the rest to work in. */
  private static final double USABLE = 0.85;

  /** What Hazelcast and Jet take for themselves. */
  private static final long BASE_BYTES = 30L << 20;

  /** The JVM reports up to this much less than -Xmx, as it keeps a survivor space empty. */
  private static final double REPORTED = 8.0 / 9;

  private static final long MEGABYTE = 1 << 20;

  private Heap() {}

  /** Returns the bytes in use, garbage included. It is for reports only. */
  public static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  /** Returns the bytes of this process that a host keeps for its own data. */
  public static long hostBytes() {
    return MEGABYTE * Math.max(0, Long.getLong("matchgrid.hostMegabytes", 0));
  }

  /** Returns the bytes that stored data and solves may take together in this process. */
  public static long capacity() {
    return (long) (USABLE * Runtime.getRuntime().maxMemory()) - BASE_BYTES - hostBytes();
  }

  /** Returns the option that gives a process a capacity, beside what its host keeps. */
  public static String optionFor(long capacity, long hostBytes) {
    double heap = (capacity + BASE_BYTES + hostBytes) / USABLE / REPORTED;
    return "-Xmx" + 10 * (long) Math.ceil(heap / MEGABYTE / 10) + "m";
  }

  /** Returns a size for a message. */
  public static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%,d MB", Math.round(bytes / (double) MEGABYTE));
  }
}
