package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.RunReport;

/**
 * The one implementation of {@link RunReport}.
 *
 * @param scanned the entries that bids, searches and mending read, a row counting as four more
 * @param scannedByBusiest the same for the busiest member of each superstep
 */
public record RunCosts(
    boolean stoppedAtTimeLimit,
    double solveSeconds,
    double loadSeconds,
    long supersteps,
    long coreEntries,
    long bytesSent,
    long scanned,
    long scannedByBusiest)
    implements RunReport, Serializable {

  /** The costs of nothing. */
  public static final RunCosts NONE = new RunCosts(false, 0, 0, 0, 0, 0);

  /** Makes the costs of work whose scanning is not counted. */
  public RunCosts(
      boolean stopped,
      double solveSeconds,
      double loadSeconds,
      long supersteps,
      long coreEntries,
      long bytesSent) {
    this(stopped, solveSeconds, loadSeconds, supersteps, coreEntries, bytesSent, 0, 0);
  }

  @Override
  public double busiestShare() {
    return scanned == 0 || supersteps == 0 ? 0 : (double) scannedByBusiest / scanned;
  }

  /** Returns the costs of two pieces of work, one after the other. */
  public RunCosts plus(RunReport other) {
    RunCosts counted = other instanceof RunCosts costs ? costs : NONE;
    return new RunCosts(
        stoppedAtTimeLimit || other.stoppedAtTimeLimit(),
        solveSeconds + other.solveSeconds(),
        loadSeconds + other.loadSeconds(),
        supersteps + other.supersteps(),
        Math.max(coreEntries, other.coreEntries()),
        bytesSent + other.bytesSent(),
        scanned + counted.scanned,
        scannedByBusiest + counted.scannedByBusiest);
  }

  /** Returns these costs for a solve that took so long in all. */
  public RunCosts ended(boolean stopped, double seconds) {
    return new RunCosts(
        stopped,
        seconds,
        loadSeconds,
        supersteps,
        coreEntries,
        bytesSent,
        scanned,
        scannedByBusiest);
  }
}
