package org.matchgrid.core.internal.kernel.survey;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Runs of consecutive rows that share few columns, as those of a band or a mesh do. Threads bid and
 * search in different zones at once, as members do on their blocks, but on the same prices: none
 * writes to what another may read. What lies on the {@link #BORDER} is left to one thread.
 *
 * <p>Zones follow from the pattern alone, so threads do not change a result. They are kept for
 * groups of 64 rows or columns, so no two of them share a cache line or a word of flags either.
 */
public final class Zones {
  public static final int GROUP_BITS = 6;

  /** The zone of a column that has entries in several, and of a row that has such a column. */
  public static final byte BORDER = 0;

  private static final int MOST = 8;

  /** The least work of a pass over one zone. */
  private static final long LEAST_SIZE = 3 << 17;

  /** Two zones are worth having with one column in so many on the border; more, in fewer. */
  private static final int TWO_ZONES = 8;

  private static final int MORE_ZONES = 256;

  private final RowBlock weights;
  private final boolean layered;
  private final Control control;
  private int[] cuts = {};
  private byte[] ofColumns = {};
  private byte @Nullable [] ofRows;
  private int count = -1;

  /**
   * Prepares zones, which are found when they are first asked for.
   *
   * @param layered whether the matrix is in the order of {@link Layers}
   */
  public Zones(RowBlock weights, boolean layered, Control control) {
    this.layered = layered;
    this.weights = weights;
    this.control = control;
  }

  /** Returns whether the matrix is large enough for zones, and only its order may be in the way. */
  public boolean lackOrder() {
    return !layered && weights.size() >= 2 * LEAST_SIZE && count() == 0;
  }

  /** Returns the number of zones, which count from 1. If it is 0, all is border. */
  public int count() {
    if (count < 0) {
      count = 0;
      int parts = Integer.highestOneBit((int) Math.min(MOST, weights.size() / LEAST_SIZE));
      if (parts > 1 && (layered || weights.isBanded())) {
        find(parts);
      }
    }
    return count;
  }

  /** Returns the first row of a zone's run, or for one more than the last the number of rows. */
  public int firstRow(int zone) {
    return cuts[zone - 1];
  }

  /** Returns the zone of each group of columns. */
  public byte[] ofColumns() {
    return ofColumns;
  }

  /** Returns the zone of each group of rows. */
  public byte[] ofRows() {
    if (ofRows == null) {
      byte[] zones = new byte[groups(weights.rows())];
      control.parallel(count, part -> placeRows((byte) (part + 1), zones));
      ofRows = zones;
    }
    return ofRows;
  }

  private static int groups(int vertices) {
    return (vertices >> GROUP_BITS) + 1;
  }

  private void find(int parts) {
    int[] finest = weights.cuts(parts);
    Arrays.setAll(finest, k -> k == parts ? finest[k] : finest[k] >> GROUP_BITS << GROUP_BITS);
    boolean[][] touched = new boolean[parts][groups(weights.columns())];
    control.parallel(parts, part -> touch(finest[part], finest[part + 1], touched[part]));
    for (int zones = parts; zones > 1 && count == 0; zones /= 2) {
      int merged = parts / zones;
      ofColumns = new byte[touched[0].length];
      int shared = placeColumns(touched, merged);
      if (shared <= ofColumns.length / (zones == 2 ? TWO_ZONES : MORE_ZONES)) {
        count = zones;
        cuts = new int[zones + 1];
        Arrays.setAll(cuts, k -> finest[k * merged]);
      }
    }
  }

  private void touch(int from, int to, boolean[] touched) {
    for (int i = from; i < to; i += 1 << GROUP_BITS) {
      mark(weights.column(), weights.start()[i], endOfGroup(i), touched);
    }
  }

  private static void mark(int[] column, int from, int to, boolean[] touched) {
    for (int e = from; e < to; e++) {
      touched[column[e] >> GROUP_BITS] = true;
    }
  }

  private int endOfGroup(int firstRow) {
    return weights.start()[Math.min(weights.rows(), firstRow + (1 << GROUP_BITS))];
  }

  /** Makes a zone of every so many parts, and returns the number of groups on the border. */
  private int placeColumns(boolean[][] touched, int merged) {
    int shared = 0;
    for (int group = 0; group < ofColumns.length; group++) {
      int zones = 0;
      for (int part = 0; part < touched.length; part++) {
        zones |= touched[part][group] ? 1 << (part / merged) : 0;
      }
      if (Integer.bitCount(zones) == 1) {
        ofColumns[group] = (byte) (Integer.numberOfTrailingZeros(zones) + 1);
      } else if (zones != 0) {
        shared++;
      }
    }
    return shared;
  }

  private void placeRows(byte zone, byte[] zones) {
    for (int i = cuts[zone - 1]; i < cuts[zone]; i += 1 << GROUP_BITS) {
      zones[i >> GROUP_BITS] = isWithin(zone, weights.start()[i], endOfGroup(i)) ? zone : BORDER;
    }
  }

  private boolean isWithin(byte zone, int from, int to) {
    int[] column = weights.column();
    int others = 0;
    for (int e = from; e < to; e++) {
      others |= ofColumns[column[e] >> GROUP_BITS] ^ zone;
    }
    return others == 0;
  }
}
