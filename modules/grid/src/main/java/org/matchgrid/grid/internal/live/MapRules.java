package org.matchgrid.grid.internal.live;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.MapAssignment;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Faults;

/** The one implementation of {@link MapAssignment}. */
public final class MapRules<K, R, C> extends RulesBuilder<R, C, MapAssignment<K, R, C>>
    implements MapAssignment<K, R, C> {
  private final HazelcastInstance instance;
  private final String rows;
  private final String columns;

  public MapRules(HazelcastInstance instance, IMap<K, R> rows, IMap<?, C> columns) {
    this(instance, rows.getName(), columns.getName(), Rules.NONE);
  }

  private MapRules(HazelcastInstance instance, String rows, String columns, Rules rules) {
    super(rules);
    this.instance = instance;
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  MapAssignment<K, R, C> with(Rules next) {
    return new MapRules<>(instance, rows, columns, next);
  }

  @Override
  public MapAssignment<K, R, C> switchingCost(double cost) {
    return with(rules.withOptions(rules.options().withSwitchingCost(cost)));
  }

  @Override
  public AssignmentSummary solveInto(IMap<? super K, ?> result) {
    LiveAssignment job = start(result.getName(), false);
    try {
      AssignmentSummary summary = job.summary();
      job.close();
      return summary;
    } catch (RuntimeException e) {
      Call.tidy(job::close);
      throw e;
    }
  }

  @Override
  public LiveAssignment keepIn(IMap<? super K, ?> result) {
    return start(result.getName(), true);
  }

  private LiveAssignment start(String result, boolean follow) {
    if (result.equals(rows) || result.equals(columns)) {
      throw new InputException("the map '" + result + "' cannot take its own assignment's pairs");
    }
    byte[] bytes;
    try {
      bytes = new Internals(instance).bytes(rules.complete());
    } catch (HazelcastSerializationException e) {
      throw new InputException(
          "a function of the assignment captures what cannot be serialised: " + Faults.rootCause(e),
          e);
    } catch (IllegalStateException e) {
      throw Faults.explained(e);
    }
    return AssignmentJob.start(
        new Cluster(instance), new Plan(rows, columns, result, bytes, follow));
  }
}
