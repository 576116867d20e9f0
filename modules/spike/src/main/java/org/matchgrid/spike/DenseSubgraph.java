package org.matchgrid.spike;

import org.matchgrid.core.Result;

/** Some rows and equally many columns of a matrix. Do not implement it. */
public interface DenseSubgraph extends Result {
  /** Returns the chosen rows, in ascending order. */
  int[] rows();

  /** Returns the chosen columns, in ascending order. */
  int[] columns();

  /** Returns the sum of the magnitudes where chosen rows and columns cross. */
  double weight();

  /** Returns the weight from which the evolution started; for other methods, the weight. */
  double startWeight();
}
