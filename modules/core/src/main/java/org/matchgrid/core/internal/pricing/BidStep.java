package org.matchgrid.core.internal.pricing;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.engine.Superstep;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * A bidding superstep: each row offers its best entries at the replicated prices.
 *
 * @param quota how many entries a row offers
 * @param prices the new prices, or null to leave the replicas' as they are
 * @param profits if given, only rows with an entry that beats their profit bid
 * @param mates if given, each row also offers its entry in this column
 * @param cover if given, only entries with exactly one end in it count
 */
record BidStep(
    int quota,
    double @Nullable [] prices,
    double @Nullable [] profits,
    int @Nullable [] mates,
    @Nullable Cover cover)
    implements Superstep<RowBlock, BidStep.Bids> {

  /** The share of a weight and its duals that rounding may have lost. */
  private static final double ROUNDING = 0x1p-49;

  /** The entries on offer, with their weights: one piece for each block. */
  record Bids(List<RowBlock> pieces) implements Serializable {}

  /** A member's copy of the prices. */
  private record Prices(double[] ofColumn) {}

  /** Gives every member the weigher, and a price of 0 for each column. */
  record Open(Weigher weigher, int columns) implements Superstep<RowBlock, Boolean> {
    @Override
    public void update(Replica replica) {
      replica.put(Weigher.class, weigher);
      replica.put(Prices.class, new Prices(new double[columns]));
    }

    @Override
    public Boolean visit(RowBlock block, Replica replica) {
      return true;
    }

    @Override
    public Boolean merge(Boolean left, Boolean right) {
      return true;
    }
  }

  @Override
  public void update(Replica replica) {
    if (prices != null) {
      System.arraycopy(prices, 0, replica.get(Prices.class).ofColumn(), 0, prices.length);
    }
  }

  @Override
  public Bids visit(RowBlock block, Replica replica) {
    Bidder bidder = new Bidder(block, replica);
    int[] start = new int[block.rows() + 1];
    for (int i = 0; i < block.rows(); i++) {
      bidder.bid(i);
      start[i + 1] = bidder.columns.size();
    }
    int[] column = bidder.columns.toIntArray();
    double[] weight = bidder.weights.toDoubleArray();
    return new Bids(
        List.of(new RowBlock(block.firstRow(), block.columns(), start, column, weight)));
  }

  @Override
  public Bids merge(Bids left, Bids right) {
    List<RowBlock> pieces = new ArrayList<>(left.pieces);
    pieces.addAll(right.pieces);
    return new Bids(pieces);
  }

  /** The workspace of one visit. */
  private final class Bidder {
    final IntArrayList columns = new IntArrayList();
    final DoubleArrayList weights = new DoubleArrayList();
    private final RowBlock block;
    private final RowWeights rows;
    private final boolean keepZeros;
    private final double[] price;
    private final double[] topGain = new double[quota + 1];
    private final int[] topEntry = new int[quota + 1];

    Bidder(RowBlock block, Replica replica) {
      this.block = block;
      rows = new RowWeights(block, replica);
      keepZeros = replica.get(Weigher.class).keepZeros();
      price = replica.get(Prices.class).ofColumn();
    }

    void bid(int i) {
      int row = block.firstRow() + i;
      int first = block.start()[i];
      int length = block.start()[i + 1] - first;
      rows.select(i);
      boolean bids = quota > 0 && (profits == null || violated(row, profits[row], first, length));
      int found = bids ? findBest(row, first, length) : 0;
      int own = mates == null || mates[row] < 0 ? -1 : block.find(i, mates[row]);
      for (int k = 0; k < found; k++) {
        offer(topEntry[k]);
        own = topEntry[k] == own ? -1 : own;
      }
      if (own >= 0 && counts(row, own)) {
        offer(own);
      }
    }

    /** Keeps the best gains in falling order. Each row starts elsewhere, to spread its ties. */
    private int findBest(int row, int first, int length) {
      if (length <= quota) {
        int found = 0;
        for (int e = first; e < first + length; e++) {
          topEntry[found] = e;
          found += counts(row, e) ? 1 : 0;
        }
        return found;
      }
      Arrays.fill(topGain, Double.NEGATIVE_INFINITY);
      int middle = Math.floorMod(HashCommon.mix(row), length);
      int found = keepBest(row, first, middle, length, 0);
      return keepBest(row, first, 0, middle, found);
    }

    private int keepBest(int row, int first, int from, int to, int foundBefore) {
      int[] column = block.column();
      int found = foundBefore;
      double least = topGain[quota - 1];
      for (int k = from; k < to; k++) {
        double cost = price[column[first + k]];
        if (rows.ceiling(first + k) - cost <= least) {
          continue;
        }
        double gain = rows.weight(first + k) - cost;
        if (gain > least && counts(row, first + k)) {
          int at = found < quota ? found++ : quota - 1;
          for (; at > 0 && topGain[at - 1] < gain; at--) {
            topGain[at] = topGain[at - 1];
            topEntry[at] = topEntry[at - 1];
          }
          topGain[at] = gain;
          topEntry[at] = first + k;
          least = topGain[quota - 1];
        }
      }
      return found;
    }

    private boolean counts(int row, int e) {
      return (block.value()[e] != 0 || keepZeros)
          && (cover == null || cover.row()[row] != cover.column()[block.column()[e]]);
    }

    /** Duals of integer weights are exact halves, so half a unit is never rounding. */
    private boolean violated(int row, double profit, int first, int length) {
      int[] column = block.column();
      for (int e = first; e < first + length; e++) {
        if (rows.ceiling(e) - price[column[e]] <= profit) {
          continue;
        }
        double weight = rows.weight(e);
        double excess = (weight - price[column[e]]) - profit;
        if (excess > 0
            && (excess > ROUNDING * (Math.abs(profit) + Math.abs(weight)) || excess >= 0.5)
            && counts(row, e)) {
          return true;
        }
      }
      return false;
    }

    private void offer(int e) {
      columns.add(block.column()[e]);
      weights.add(rows.weight(e));
    }
  }
}
