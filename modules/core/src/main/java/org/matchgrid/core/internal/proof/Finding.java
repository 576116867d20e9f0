package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import org.matchgrid.core.Result;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.internal.model.RunCosts;

/** The one implementation of {@link Verdict}. */
public record Finding(boolean accepted, boolean proved, String reason, RunCosts report)
    implements Verdict, Result, Serializable {

  /** Returns the finding of a check that met no fault. */
  public static Finding accept(boolean proved, String reason) {
    return new Finding(true, proved, reason, RunCosts.NONE);
  }

  /** Returns the finding of a check that met a fault. */
  public static Finding reject(String reason) {
    return new Finding(false, false, reason, RunCosts.NONE);
  }

  /** Adds what the check cost. One that the time limit stopped has found nothing. */
  public Finding with(RunCosts costs) {
    return costs.stoppedAtTimeLimit()
        ? new Finding(false, false, "not checked, as the time ran out", costs)
        : new Finding(accepted, proved, reason, costs);
  }

  @Override
  public boolean stoppedAtTimeLimit() {
    return report.stoppedAtTimeLimit();
  }
}
