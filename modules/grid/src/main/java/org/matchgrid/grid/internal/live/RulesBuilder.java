package org.matchgrid.grid.internal.live;

import com.hazelcast.function.BiFunctionEx;
import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.ToIntFunctionEx;
import java.util.Objects;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Party;
import org.matchgrid.grid.AssignmentRules;

/** The methods that maps and stages share. */
abstract class RulesBuilder<R, C, S> implements AssignmentRules<R, C, S> {
  final Rules rules;

  RulesBuilder(Rules rules) {
    this.rules = rules;
  }

  abstract S with(Rules next);

  /**
   * A function is only ever given values of its own side, and a wrong one is that entry's fault.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <F> F untyped(Object function) {
    return (F) Objects.requireNonNull(function, "function");
  }

  @Override
  public S between(
      FunctionEx<? super R, double[]> rowPosition,
      FunctionEx<? super C, double[]> columnPosition,
      Metric metric) {
    return with(
        new Rules(
            rules.rows().withPosition(untyped(rowPosition)),
            rules.columns().withPosition(untyped(columnPosition)),
            Objects.requireNonNull(metric, "metric"),
            rules.cost(),
            rules.options()));
  }

  @Override
  public S cost(BiFunctionEx<? super R, ? super C, ? extends Number> cost) {
    return with(
        new Rules(rules.rows(), rules.columns(), rules.metric(), untyped(cost), rules.options()));
  }

  @Override
  public S within(FunctionEx<? super R, ?> rowGroup, FunctionEx<? super C, ?> columnGroup) {
    return with(
        rules.withSides(
            rules.rows().withGroup(untyped(rowGroup)),
            rules.columns().withGroup(untyped(columnGroup))));
  }

  @Override
  public S forbidAbove(double limit) {
    return with(rules.withOptions(rules.options().withForbidAbove(limit)));
  }

  @Override
  public S rowCapacity(ToIntFunctionEx<? super R> capacity) {
    return with(rules.withSides(rules.rows().withCapacity(untyped(capacity), 1), rules.columns()));
  }

  @Override
  public S rowCapacity(int capacity) {
    return with(rules.withSides(withSeats(rules.rows(), capacity), rules.columns()));
  }

  @Override
  public S columnCapacity(ToIntFunctionEx<? super C> capacity) {
    return with(rules.withSides(rules.rows(), rules.columns().withCapacity(untyped(capacity), 1)));
  }

  @Override
  public S columnCapacity(int capacity) {
    return with(rules.withSides(rules.rows(), withSeats(rules.columns(), capacity)));
  }

  private static Side withSeats(Side side, int seats) {
    return side.withCapacity(null, Party.anywhere().withCapacity(seats).capacity());
  }
}
