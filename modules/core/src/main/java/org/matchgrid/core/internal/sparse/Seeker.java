package org.matchgrid.core.internal.sparse;

/**
 * Looks through one row at a time for the entries whose <em>worth</em>, the weight less the price
 * of the column, passes a bar. Picking the best entries and checking a proof are both such scans.
 * For one thread.
 */
public abstract class Seeker {
  private final double sign;
  private Prices prices;
  private double bar;
  private double utmost;
  private double dullWeight;
  private double dullPrice;

  /** Takes cells times {@code sign} as weights; with 0, any entry is as good as another. */
  protected Seeker(double sign, Prices prices) {
    this.sign = sign;
    this.prices = prices;
  }

  /** Turns to a row, and must call {@link #aim}. */
  protected abstract void open(int row);

  /** Receives an entry whose worth, as rounded, is above the bar. */
  protected abstract void hit(int column, double weight, double worth);

  /** Ends a row. */
  protected void close(int row) {}

  /** Sets the prices and the bar, and a worth that no entry exceeds. */
  protected final void aim(Prices against, double toBeat, double most) {
    prices = against;
    bar = toBeat;
    utmost = most;
    dullWeight = Double.NEGATIVE_INFINITY;
  }

  /** Until the next aim, lets scans skip entries that are no heavier and no cheaper than one. */
  protected final void ignoreUpTo(double weight, double price) {
    dullWeight = weight;
    dullPrice = price;
  }

  /** Moves the bar within a row. */
  protected final void raise(double toBeat) {
    bar = toBeat;
  }

  public final double sign() {
    return sign;
  }

  public final Prices prices() {
    return prices;
  }

  /** Returns the worth to beat. */
  public final double bar() {
    return bar;
  }

  /** Returns whether the bar is so high that no entry at all can pass it. */
  public final boolean isComplete() {
    return bar >= utmost;
  }

  /** Looks at one cell. */
  public final void offer(int column, double cell) {
    double worth = sign * cell - prices.of(column);
    if (worth > bar && Double.isFinite(cell)) {
      hit(column, sign * cell, worth);
    }
  }

  /** Looks at the cells of some columns, each at the index of its column. */
  public final void offer(double[] cells, int from, int to) {
    for (int j = next(cells, from, to); j < to; j = next(cells, j + 1, to)) {
      offer(j, cells[j]);
    }
  }

  /** Looks at some entries of a sparse row. */
  final void offer(int[] column, double[] cells, int from, int to) {
    double[] price = prices.own();
    for (int e = from; e < to; e++) {
      if (sign * cells[e] - price[column[e]] > bar) {
        offer(column[e], cells[e]);
      }
    }
  }

  /** Dense solves are mostly this loop; it is a method of its own to stay free of calls. */
  private int next(double[] cells, int from, int to) {
    if (isComplete()) {
      return to;
    }
    double[] price = prices.own();
    double factor = sign;
    double toBeat = bar;
    double heavy = dullWeight;
    double cheap = dullPrice;
    for (int j = from; j < to; j++) {
      if (factor * cells[j] - price[j] > toBeat
          && (factor * cells[j] > heavy || price[j] < cheap)) {
        return j;
      }
    }
    return to;
  }
}
