package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** Gathers the few entries of an {@link Auctioneer} that an exact solve is likely to need. */
public final class Selection {
  /** The rows that a member samples to find how much slack its quota allows. */
  private static final int SAMPLE = 1 << 11;

  /** The share of a profit and a price that rounding may have lost. */
  private static final double ROUNDING = 0x1p-48;

  private Selection() {}

  /**
   * Returns the pairs and the entries of least slack.
   *
   * @param others how many entries besides its own a row gives, on average
   * @param most how many it gives at most
   */
  public static List<Picked> nearest(Auctioneer auctioneer, double others, int most) {
    return auctioneer.play(new Pick(others, most)).all();
  }

  /** Returns up to so many of the entries that each row prefers to what it has. */
  public static List<Picked> violated(Auctioneer auctioneer, int most) {
    return auctioneer.play(new Pick(0, most)).all();
  }

  /** The answers that have met so far. */
  private record Pieces(List<Picked> all) implements Serializable {}

  private record Pick(double others, int most) implements Move<Pieces> {
    @Override
    public Pieces play(Share share) {
      int[] best = new int[most];
      double allowed = others == 0 ? 0 : allowedSlack(share, best);
      IntArrayList rows = new IntArrayList();
      IntArrayList start = IntArrayList.of(0);
      IntArrayList entries = new IntArrayList();
      for (int i = 0; i < share.held.length; i++) {
        double profit = profit(share, i);
        double size =
            Math.abs(profit)
                + (share.held[i] < 0 ? 0 : Math.abs(share.price[share.column[share.held[i]]]));
        // Duals of whole weights are exact, so half a unit is never rounding.
        double rounding = others > 0 ? 0 : Math.min(ROUNDING * size, Math.max(0.5, Math.ulp(size)));
        entries.addElements(
            entries.size(), best, 0, top(share, i, profit + rounding - allowed, best));
        if (others > 0 && share.held[i] >= 0) {
          entries.add(share.held[i]);
        }
        if (entries.size() > start.topInt()) {
          rows.add(share.rows.row(i));
          start.add(entries.size());
        }
      }
      int[] column = entries.toIntArray();
      double[] weight = Vectors.picked(share.weight, column);
      Arrays.setAll(column, k -> share.column[column[k]]);
      RowBlock picked = new RowBlock(0, share.price.length, start.toIntArray(), column, weight);
      return new Pieces(List.of(new Picked(rows.toIntArray(), picked, new double[0])));
    }

    private static double profit(Share share, int i) {
      return share.held[i] < 0 ? share.optOut(i) : share.worth(share.held[i]);
    }

    private double allowedSlack(Share share, int[] best) {
      DoubleArrayList slacks = new DoubleArrayList();
      int count = Math.min(SAMPLE, share.held.length);
      for (int k = 0; k < count; k++) {
        int i = (int) ((long) share.held.length * k / count);
        for (int found = top(share, i, Share.LOWEST, best); found > 0; found--) {
          slacks.add(profit(share, i) - share.worth(best[found - 1]));
        }
      }
      slacks.sort(null);
      int wanted = (int) (others * count);
      return wanted < slacks.size() ? Math.max(0, slacks.getDouble(wanted)) : Double.MAX_VALUE;
    }

    /** Lists a row's best other entries that are worth more than a bar, and counts them. */
    private int top(Share share, int i, double floor, int[] best) {
      int from = share.start[i];
      int length = share.start[i + 1] - from;
      // Rows with ties start at different entries.
      int at = length > most ? Math.floorMod(HashCommon.mix(i), length) : 0;
      int count = 0;
      double bar = floor;
      share.work += share.size(i);
      for (int step = 0; step < length; step++, at = at + 1 == length ? 0 : at + 1) {
        double worth = share.worth(from + at);
        if (worth > bar && from + at != share.held[i]) {
          count = Math.min(count + 1, most);
          int k = count - 1;
          for (; k > 0 && share.worth(best[k - 1]) < worth; k--) {
            best[k] = best[k - 1];
          }
          best[k] = from + at;
          bar = count == most ? share.worth(best[most - 1]) : bar;
        }
      }
      return count;
    }

    @Override
    public Pieces merge(Pieces left, Pieces right) {
      return new Pieces(Picked.concat(left.all, right.all));
    }
  }
}
