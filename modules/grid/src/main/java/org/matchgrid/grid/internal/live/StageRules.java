package org.matchgrid.grid.internal.live;

import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.PredicateEx;
import com.hazelcast.jet.Util;
import com.hazelcast.jet.aggregate.AggregateOperations;
import com.hazelcast.jet.datamodel.KeyedWindowResult;
import com.hazelcast.jet.datamodel.WindowResult;
import com.hazelcast.jet.pipeline.BatchStage;
import com.hazelcast.jet.pipeline.ServiceFactories;
import com.hazelcast.jet.pipeline.ServiceFactory;
import com.hazelcast.jet.pipeline.StreamStage;
import com.hazelcast.jet.pipeline.WindowDefinition;
import java.util.Map;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.Assigned;
import org.matchgrid.grid.StageAssignment;

/** The one implementation of {@link StageAssignment}: collect each problem, then solve it. */
public final class StageRules<T, R, C> extends RulesBuilder<R, C, StageAssignment<T, R, C>>
    implements StageAssignment<T, R, C> {
  private final PredicateEx<Object> isRow;
  private final PredicateEx<Object> isColumn;

  private StageRules(PredicateEx<Object> isRow, PredicateEx<Object> isColumn, Rules rules) {
    super(rules);
    this.isRow = isRow;
    this.isColumn = isColumn;
  }

  public static <R, C> StageAssignment<Object, R, C> of(Class<R> rows, Class<C> columns) {
    if (rows.isAssignableFrom(columns)) {
      throw new InputException(
          "every " + columns.getName() + " would be a row; tell the sides apart by split(...)");
    }
    return new StageRules<>(rows::isInstance, columns::isInstance, Rules.NONE);
  }

  public static <T> StageAssignment<T, T, T> split(PredicateEx<? super T> isRow) {
    return new StageRules<>(untyped(isRow), item -> true, Rules.NONE);
  }

  @Override
  StageAssignment<T, R, C> with(Rules next) {
    return new StageRules<>(isRow, isColumn, next);
  }

  /** A solve may take long, so it must not hold up a cooperative thread. */
  private ServiceFactory<?, StageSolver<R, C>> solver() {
    StageSolver<R, C> solver = new StageSolver<>(rules.complete(), isRow, isColumn);
    return ServiceFactories.sharedService(context -> solver).toNonCooperative();
  }

  @Override
  public <U extends T, K>
      FunctionEx<BatchStage<U>, BatchStage<Map.Entry<K, Assigned<R, C>>>> perKey(
          FunctionEx<? super U, K> key) {
    ServiceFactory<?, StageSolver<R, C>> solvers = solver();
    return stage ->
        stage
            .<K>groupingKey(key)
            .aggregate(AggregateOperations.toList())
            .mapUsingService(
                solvers,
                (solver, items) ->
                    Util.entry(
                        items.getKey(), solver.solveOrFail(items.getKey(), items.getValue())));
  }

  @Override
  public <U extends T>
      FunctionEx<StreamStage<U>, StreamStage<WindowResult<Assigned<R, C>>>> perWindow(
          WindowDefinition window) {
    ServiceFactory<?, StageSolver<R, C>> solvers = solver();
    return stage ->
        stage
            .window(window)
            .aggregate(AggregateOperations.toList())
            .mapUsingService(
                solvers,
                (solver, items) ->
                    new WindowResult<>(
                        items.start(), items.end(), solver.solve(items.result()), items.isEarly()))
            .setLocalParallelism(1);
  }

  @Override
  public <U extends T, K>
      FunctionEx<StreamStage<U>, StreamStage<KeyedWindowResult<K, Assigned<R, C>>>> perKeyAndWindow(
          FunctionEx<? super U, K> key, WindowDefinition window) {
    ServiceFactory<?, StageSolver<R, C>> solvers = solver();
    return stage ->
        stage
            .<K>groupingKey(key)
            .window(window)
            .aggregate(AggregateOperations.toList())
            .mapUsingService(
                solvers,
                (solver, items) ->
                    new KeyedWindowResult<>(
                        items.start(),
                        items.end(),
                        items.key(),
                        solver.solve(items.result()),
                        items.isEarly()));
  }
}
