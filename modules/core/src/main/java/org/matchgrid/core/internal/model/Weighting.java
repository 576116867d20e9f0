package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Objective;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Turns stored values into the weights that kernels maximise. This is all that sets {@code match}
 * apart from {@code assign}.
 *
 * <p>Equilibration divides magnitudes that can be 600 decades apart. A quotient too small for a
 * double is therefore held as its logarithm, which is negative and so still sorts in its place.
 *
 * @param keepZeros whether stored zeros are entries
 * @param columnLargest each column's largest quotient, if the matrix is equilibrated
 */
public record Weighting(Kind kind, boolean keepZeros, double @Nullable [] columnLargest)
    implements Serializable {

  /** Values that are to be small. */
  public static final Weighting COSTS = new Weighting(Kind.COST, true, null);

  /** Values that are weights already. */
  public static final Weighting GAINS = new Weighting(Kind.GAIN, true, null);

  /** What the weight of a value is. */
  public enum Kind {
    MAGNITUDE,
    LOGARITHM,
    GAIN,
    COST
  }

  /** Returns the weighting that the options ask for, before any equilibration. */
  public static Weighting of(MatchOptions options) {
    Kind kind = options.objective() == Objective.PRODUCT ? Kind.LOGARITHM : Kind.MAGNITUDE;
    return new Weighting(kind, options.keepZeros(), null);
  }

  /** Returns this weighting of a matrix whose columns have these {@link #largestQuotients}. */
  public Weighting equilibrated(double[] largest) {
    return new Weighting(kind, keepZeros, largest);
  }

  public boolean logarithmic() {
    return kind == Kind.LOGARITHM;
  }

  /** Returns whether values are signed costs or gains, which a scan reads as they are stored. */
  public boolean isSigned() {
    return kind == Kind.COST || kind == Kind.GAIN;
  }

  /** Returns what turns a total of weights into the objective, and back. */
  public double sign() {
    return kind == Kind.COST ? -1 : 1;
  }

  /** Returns a view of stored rows whose cells, times {@link #sign}, are weights. */
  public Rows view(Rows stored) {
    return isSigned() ? stored : new WeighedRows((RowBlock) stored, this);
  }

  /**
   * Writes the weights of some local rows; that of entry {@code e} goes to {@code e - offset}. A
   * stored zero weighs 0, or minus infinity as a logarithm.
   */
  public void fill(RowBlock block, int from, int to, double[] weight, int offset) {
    int[] start = block.start();
    double[] value = block.value();
    if (columnLargest != null) {
      for (int i = from; i < to; i++) {
        double largest = rowLargest(block, i);
        for (int e = start[i]; e < start[i + 1]; e++) {
          weight[e - offset] = divided(value[e], largest, columnLargest[block.column()[e]]);
        }
      }
    } else if (logarithmic()) {
      for (int e = start[from], end = start[to]; e < end; e++) {
        weight[e - offset] = Logarithm.of(value[e]);
      }
    } else {
      double sign = sign();
      for (int e = start[from], end = start[to]; e < end; e++) {
        weight[e - offset] = kind == Kind.MAGNITUDE ? Math.abs(value[e]) : sign * value[e];
      }
    }
  }

  private double divided(double value, double rowLargest, double columnLargest) {
    if (value == 0) {
      return logarithmic() ? Double.NEGATIVE_INFINITY : 0;
    }
    double quotient = quotient(value, rowLargest);
    if (quotient > 0) {
      return logarithmic() ? Math.log(quotient / columnLargest) : quotient / columnLargest;
    }
    double logarithm = quotient - (columnLargest > 0 ? Math.log(columnLargest) : columnLargest);
    return logarithmic() ? logarithm : Math.exp(logarithm);
  }

  private static double quotient(double value, double rowLargest) {
    double quotient = Math.abs(value) / rowLargest;
    return quotient >= Double.MIN_NORMAL
        ? quotient
        : Math.log(Math.abs(value)) - Math.log(rowLargest);
  }

  private static double rowLargest(RowBlock block, int i) {
    double largest = 0;
    for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
      largest = Math.max(largest, Math.abs(block.value()[e]));
    }
    return largest;
  }

  /** Returns each column's largest magnitude once every row is divided by its own. */
  public static double[] largestQuotients(RowBlock block) {
    double[] largest = Vectors.filled(block.columns(), Double.NEGATIVE_INFINITY);
    for (int i = 0; i < block.rows(); i++) {
      double rowLargest = rowLargest(block, i);
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        if (block.value()[e] != 0) {
          int j = block.column()[e];
          largest[j] = Math.max(largest[j], quotient(block.value()[e], rowLargest));
        }
      }
    }
    return largest;
  }
}
