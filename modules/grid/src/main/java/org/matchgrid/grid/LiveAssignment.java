package org.matchgrid.grid;

import java.time.Duration;
import java.util.List;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.SetAside;

/**
 * A handle on the Jet job that keeps a result map optimal. The job outlives its caller and any one
 * member, until somebody closes it. Thread-safe. Do not implement it.
 *
 * <p>The methods that wait throw {@link ClusterException} if the job has ended or cannot read or
 * write a map, and {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public interface LiveAssignment extends AutoCloseable {
  /** Returns the name of the Jet job: {@code matchgrid.assignment.} and that of the result map. */
  String name();

  /** Waits until the result map reflects every write to the two maps that has returned. */
  void awaitCurrent();

  /** Waits likewise, but gives up at about a timeout. Returns whether the map is current. */
  boolean awaitCurrent(Duration timeout);

  /** Waits until the result map is current, and proves its pairs. Repairs pause for the proof. */
  AssignmentSummary summary();

  /** Waits until the result map is current, and returns the entries on which a function fails. */
  List<SetAside> setAside();

  /** Ends the job for all its handles, and returns once it writes no more. The pairs stay. */
  @Override
  void close();
}
