package org.matchgrid.core.internal.assign;

import java.io.Serializable;

/**
 * The shortlists of many rows: slot {@code s} has the places from {@code s * width}, best first as
 * of its scan. An unused place weighs minus infinity.
 *
 * @param weight the cell, negated if it is a cost
 * @param ceiling no column off the list had a higher weight less price at the scan, so none has
 *     while prices only rise
 */
public record Candidates(int width, int[] column, double[] weight, double[] ceiling)
    implements Serializable {

  static Candidates empty(int slots, int width) {
    int places = Math.multiplyExact(slots, width);
    return new Candidates(width, new int[places], new double[places], new double[slots]);
  }

  int slots() {
    return ceiling.length;
  }

  /** Returns the highest weight less price on a list. */
  double best(int slot, Prices prices) {
    double best = Double.NEGATIVE_INFINITY;
    for (int e = slot * width, end = e + width; e < end; e++) {
      double value = weight[e] - prices.of(column[e]);
      best = value > best ? value : best;
    }
    return best;
  }

  /** Returns the lowest weight less price on a list; minus infinity if it is empty. */
  double worst(int slot, Prices prices) {
    double worst = weight[slot * width] - prices.of(column[slot * width]);
    for (int e = slot * width, end = e + width;
        e < end && weight[e] > Double.NEGATIVE_INFINITY;
        e++) {
      double value = weight[e] - prices.of(column[e]);
      worst = value < worst ? value : worst;
    }
    return worst;
  }

  /** Returns the lists in some slots. */
  Candidates picked(int[] slots) {
    Candidates picked = empty(slots.length, width);
    for (int k = 0; k < slots.length; k++) {
      copy(slots[k], picked, k);
    }
    return picked;
  }

  void copy(int slot, Candidates target, int targetSlot) {
    System.arraycopy(column, slot * width, target.column, targetSlot * width, width);
    System.arraycopy(weight, slot * width, target.weight, targetSlot * width, width);
    target.ceiling[targetSlot] = ceiling[slot];
  }
}
