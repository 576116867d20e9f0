package org.matchgrid.partition.internal.graph;

import java.io.Serializable;
import java.time.Duration;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Replica;

/**
 * The time that is left for a superstep with long visits. It crosses the network in place of the
 * coordinator's control. A member's visits share one clock, as they may have to wait for each
 * other.
 */
public record Allowance(long nanos) implements Serializable {
  /** Returns the time that a control has left now. */
  public static Allowance of(Control control) {
    return new Allowance(
        control.remaining().timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE));
  }

  /**
   * Starts a member's clock, for visits on one thread each. Call it from the superstep's update;
   * interrupting the thread that does so cancels the visits.
   */
  public void start(Replica replica) {
    start(replica, RunOptions.defaults().withThreads(1));
  }

  /** Does the same for visits with the given threads and listener. */
  public void start(Replica replica, RunOptions run) {
    replica.put(Control.class, new Control(run.withTimeLimit(Duration.ofNanos(nanos))));
  }

  /** Returns the control for a visit. */
  public Control control(Replica replica) {
    return replica.get(Control.class);
  }
}
