package org.matchgrid.grid;

import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.PredicateEx;
import com.hazelcast.jet.datamodel.KeyedWindowResult;
import com.hazelcast.jet.datamodel.WindowResult;
import com.hazelcast.jet.pipeline.BatchStage;
import com.hazelcast.jet.pipeline.StreamStage;
import com.hazelcast.jet.pipeline.WindowDefinition;
import java.util.Map;
import org.matchgrid.grid.internal.live.StageRules;

/**
 * Makes transforms for {@code stage.apply(...)} that assign the rows of a stage to its columns, for
 * each key or window apart. Each problem is solved on one member, off Jet's cooperative threads.
 * Immutable. Do not implement it.
 *
 * <p>Where a function throws or returns NaN, a batch job fails with the item and the cause. A
 * streaming job sets the item aside and goes on.
 *
 * @param <T> an item of the stage
 * @param <R> a row
 * @param <C> a column
 */
public interface StageAssignment<T, R, C> extends AssignmentRules<R, C, StageAssignment<T, R, C>> {
  /** Takes the items of one class as rows and those of another as columns, and ignores others. */
  static <R, C> StageAssignment<Object, R, C> of(Class<R> rows, Class<C> columns) {
    return StageRules.of(rows, columns);
  }

  /** Takes the items that pass a test as rows, and the others as columns. */
  static <T> StageAssignment<T, T, T> split(PredicateEx<? super T> isRow) {
    return StageRules.split(isRow);
  }

  /** Returns a transform that solves one problem for each key of a batch. */
  <U extends T, K> FunctionEx<BatchStage<U>, BatchStage<Map.Entry<K, Assigned<R, C>>>> perKey(
      FunctionEx<? super U, K> key);

  /** Returns a transform that solves one problem for each window of a stream with timestamps. */
  <U extends T> FunctionEx<StreamStage<U>, StreamStage<WindowResult<Assigned<R, C>>>> perWindow(
      WindowDefinition window);

  /** Returns a transform that solves one problem for each key in each window. */
  <U extends T, K>
      FunctionEx<StreamStage<U>, StreamStage<KeyedWindowResult<K, Assigned<R, C>>>> perKeyAndWindow(
          FunctionEx<? super U, K> key, WindowDefinition window);
}
