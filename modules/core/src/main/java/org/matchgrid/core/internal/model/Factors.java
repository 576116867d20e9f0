package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.Scaling;

/** The one implementation of {@link Scaling}. */
public record Factors(double[] row, double[] column) implements Scaling, Serializable {
  @Override
  public double[] rowFactors() {
    return row.clone();
  }

  @Override
  public double[] columnFactors() {
    return column.clone();
  }
}
