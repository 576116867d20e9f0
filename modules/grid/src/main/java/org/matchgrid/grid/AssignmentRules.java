package org.matchgrid.grid;

import com.hazelcast.function.BiFunctionEx;
import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.ToIntFunctionEx;
import org.matchgrid.core.assign.Metric;

/**
 * Says which rows and columns may pair, and at what cost. The aim is as many pairs as possible, at
 * the least total cost. Immutable: each method returns a copy. Do not implement it.
 *
 * <p>Either {@link #between} or {@link #cost} is needed. The functions run on the members, so those
 * need their classes. They must give the same answer for the same value, and must neither block nor
 * call Hazelcast.
 *
 * @param <R> the value of a row
 * @param <C> the value of a column
 * @param <S> the type that these methods return
 */
public interface AssignmentRules<R, C, S> {
  /** Makes the cost of a pair the distance between its two positions, which an index finds fast. */
  S between(
      FunctionEx<? super R, double[]> rowPosition,
      FunctionEx<? super C, double[]> columnPosition,
      Metric metric);

  /**
   * Makes a function give the cost of a pair. Costs are signed, and an infinite one forbids its
   * pair. The values travel to the member that solves, which asks about every pair within a group.
   */
  S cost(BiFunctionEx<? super R, ? super C, ? extends Number> cost);

  /** Allows only pairs whose groups are equal by {@code equals}. Groups must be serialisable. */
  S within(FunctionEx<? super R, ?> rowGroup, FunctionEx<? super C, ?> columnGroup);

  /** Forbids the pairs that cost more than a limit. The limit itself stays allowed. */
  S forbidAbove(double limit);

  /** Sets the most columns of each row; the default is 1. */
  S rowCapacity(ToIntFunctionEx<? super R> capacity);

  /** Sets the most columns of every row. */
  S rowCapacity(int capacity);

  /** Sets the most rows of each column; the default is 1. */
  S columnCapacity(ToIntFunctionEx<? super C> capacity);

  /** Sets the most rows of every column. */
  S columnCapacity(int capacity);
}
