package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The duals of the rows, or of the columns, in the two parts of {@link Terms}.
 *
 * @param correction to be added to each value; mostly empty
 */
public record Duals(int[] rank, double[] value, double[] correction) implements Serializable {
  /** Makes duals without corrections. */
  public Duals(int[] rank, double[] value) {
    this(rank, value, new double[0]);
  }

  /** Returns so many duals of zero. */
  public static Duals zero(int count) {
    return new Duals(new int[count], new double[count]);
  }

  /** Returns one correction, which is 0 if there are none. */
  public double correction(int k) {
    return correction.length == 0 ? 0 : correction[k];
  }

  /** Returns these duals with a constant added to each value. */
  public Duals plus(double constant) {
    return new Duals(rank, Arrays.stream(value).map(x -> x + constant).toArray(), correction);
  }

  /** Returns some duals in the order given; that of -1 is zero. */
  public Duals picked(int[] order) {
    return new Duals(picked(rank, order), picked(value, order), picked(correction, order));
  }

  /** Returns some ranks in the order given, or none of none. */
  public static int[] picked(int[] ranks, int[] order) {
    int[] picked = new int[ranks.length == 0 ? 0 : order.length];
    Arrays.setAll(picked, k -> order[k] < 0 ? 0 : ranks[order[k]]);
    return picked;
  }

  private static double[] picked(double[] values, int[] order) {
    double[] picked = new double[values.length == 0 ? 0 : order.length];
    Arrays.setAll(picked, k -> order[k] < 0 ? 0 : values[order[k]]);
    return picked;
  }
}
