package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Solution;

/** The highest bid for each of some columns, and the rows that withdraw. Not thread-safe. */
public final class Bids implements Serializable {
  private static final long serialVersionUID = 1;

  private int[] row = new int[0];
  private int[] column = new int[0];
  private double[] offer = new double[0];
  private double[] kept = new double[0];
  private int size;
  private transient @Nullable Int2IntOpenHashMap placeOfColumn;

  /** Receives bids. */
  @FunctionalInterface
  interface Visitor {
    void visit(int row, int column, double offer, double kept);
  }

  void forEach(Visitor visitor) {
    for (int k = 0; k < size; k++) {
      visitor.visit(row[k], column[k], offer[k], kept[k]);
    }
  }

  /** Returns the offer for a column, or {@code otherwise} if there is none. */
  double priceOf(int wanted, double otherwise) {
    int at = places().get(wanted);
    return at < 0 ? otherwise : offer[at];
  }

  /** Returns the row that leads the bidding for a column, or {@code otherwise} if none does. */
  int leaderOf(int wanted, int otherwise) {
    int at = places().get(wanted);
    return at < 0 ? otherwise : row[at];
  }

  /** Returns whether an offer beats every bid here. Of equal offers the lower row's wins. */
  public boolean isBeaten(int wanted, double offered, int bidder) {
    int at = places().get(wanted);
    return at < 0 || offered > offer[at] || (offered == offer[at] && bidder < row[at]);
  }

  /** Records a row's choice, unless a better bid for its column is here. */
  void add(int bidder, Choice choice) {
    add(bidder, choice.column, choice.offer, choice.kept);
  }

  /** Takes in the bids of other rows, and returns the result, which may be either operand. */
  Bids merge(Bids other) {
    if (other.size > size) {
      return other.merge(this);
    }
    for (int k = 0; k < other.size; k++) {
      add(other.row[k], other.column[k], other.offer[k], other.kept[k]);
    }
    return this;
  }

  /** Counts the bids for free columns, each of which adds a pair. */
  int countFreeColumns(Solution solution) {
    int count = 0;
    for (int k = 0; k < size; k++) {
      count += column[k] >= 0 && solution.pairs().rowOfColumn()[column[k]] < 0 ? 1 : 0;
    }
    return count;
  }

  /** Carries out the bids, and returns the rows that lost a column on the way. */
  IntArrayList applyTo(Solution solution) {
    IntArrayList outbid = new IntArrayList();
    for (int k = 0; k < size; k++) {
      int loser = solution.accept(row[k], column[k], offer[k], kept[k]);
      if (loser >= 0) {
        outbid.add(loser);
      }
    }
    return outbid;
  }

  /** Records a bid, unless a better one for its column is here. */
  void add(int bidder, int wanted, double offered, double profit) {
    if (wanted >= 0 && !isBeaten(wanted, offered, bidder)) {
      return;
    }
    int at = wanted < 0 ? -1 : places().putIfAbsent(wanted, size);
    if (at < 0) {
      if (size == row.length) {
        copyFrom(this, 2 * size + 8);
      }
      at = size++;
    }
    row[at] = bidder;
    column[at] = wanted;
    offer[at] = offered;
    kept[at] = profit;
  }

  private Int2IntOpenHashMap places() {
    if (placeOfColumn == null) {
      placeOfColumn = new Int2IntOpenHashMap(size);
      placeOfColumn.defaultReturnValue(-1);
      for (int k = 0; k < size; k++) {
        placeOfColumn.put(column[k], k);
      }
    }
    return placeOfColumn;
  }

  private void copyFrom(Bids source, int capacity) {
    row = Arrays.copyOf(source.row, capacity);
    column = Arrays.copyOf(source.column, capacity);
    offer = Arrays.copyOf(source.offer, capacity);
    kept = Arrays.copyOf(source.kept, capacity);
    size = source.size;
  }

  /** Keeps the spare capacity off the network. */
  private Object writeReplace() {
    Bids trimmed = new Bids();
    trimmed.copyFrom(this, size);
    return trimmed;
  }
}
