package org.matchgrid.core.internal.assign;

/** The best columns of one row among those seen so far, best first. For one thread. */
public final class Shortlist {
  private final Prices prices;
  private final double sign;
  private final double slack;
  private final double utmost;
  private final int[] column;
  private final double[] value;
  private final double[] cell;
  private int size;
  private double bar;

  Shortlist(Question question, Prices prices) {
    this.prices = prices;
    sign = question.sign();
    slack = question.slack();
    utmost = question.heaviest() - prices.least(1);
    column = new int[question.width()];
    value = new double[question.width()];
    cell = new double[question.width()];
  }

  /** Returns the value to beat. No column that was seen and is not listed has a higher one. */
  public double bar() {
    return bar;
  }

  /** Returns whether the bar is so high that no column at all can pass it. */
  boolean isComplete() {
    return bar >= utmost;
  }

  /** Looks at the cells of some columns, each at the index of its column. */
  public void offer(double[] cells, int from, int to) {
    for (int j = next(cells, from, to); j < to; j = next(cells, j + 1, to)) {
      offer(j, cells[j]);
    }
  }

  /** Looks at one cell. */
  public void offer(int j, double seen) {
    double worth = sign * seen - prices.of(j);
    if (worth > bar && Double.isFinite(seen)) {
      int at = size < column.length ? size++ : size - 1;
      for (; at > 0 && value[at - 1] < worth; at--) {
        column[at] = column[at - 1];
        value[at] = value[at - 1];
        cell[at] = cell[at - 1];
      }
      column[at] = j;
      value[at] = worth;
      cell[at] = seen;
      if (size == column.length) {
        bar = value[size - 1] + slack;
      }
    }
  }

  /** The loop that most of a solve is spent in; it is a method of its own to stay free of calls. */
  private int next(double[] cells, int from, int to) {
    if (isComplete()) {
      return to;
    }
    double[] price = prices.own;
    double factor = sign;
    double toBeat = bar;
    for (int j = from; j < to; j++) {
      if (factor * cells[j] - price[j] > toBeat) {
        return j;
      }
    }
    return to;
  }

  /** Moves the list into a slot of the candidates. */
  void moveTo(Candidates candidates, int slot) {
    int first = slot * column.length;
    for (int k = 0; k < column.length; k++) {
      candidates.column()[first + k] = k < size ? column[k] : 0;
      candidates.weight()[first + k] = k < size ? sign * cell[k] : Double.NEGATIVE_INFINITY;
    }
    candidates.ceiling()[slot] = bar;
  }

  /** Empties the list for a row whose best column exceeds a floor. */
  void open(double floor) {
    size = 0;
    bar = floor;
  }
}
