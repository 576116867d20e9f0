package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.RunReport;

/** The one implementation of {@link RunReport}. */
public record RunCosts(
    boolean stoppedAtTimeLimit,
    double solveSeconds,
    double loadSeconds,
    long supersteps,
    long coreEntries,
    long bytesSent)
    implements RunReport, Serializable {

  /** The costs of nothing. */
  public static final RunCosts NONE = new RunCosts(false, 0, 0, 0, 0, 0);

  /** Returns the costs of two pieces of work, one after the other. */
  public RunCosts plus(RunReport other) {
    return new RunCosts(
        stoppedAtTimeLimit || other.stoppedAtTimeLimit(),
        solveSeconds + other.solveSeconds(),
        loadSeconds + other.loadSeconds(),
        supersteps + other.supersteps(),
        Math.max(coreEntries, other.coreEntries()),
        bytesSent + other.bytesSent());
  }

  /** Returns these costs for a solve that took so long in all. */
  public RunCosts ended(boolean stopped, double seconds) {
    return new RunCosts(stopped, seconds, loadSeconds, supersteps, coreEntries, bytesSent);
  }
}
