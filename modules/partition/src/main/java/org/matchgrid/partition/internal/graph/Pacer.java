package org.matchgrid.partition.internal.graph;

import org.matchgrid.core.internal.runtime.Control;

/** Asks a {@link Control} whether to stop, but only once in a fraction of a millisecond of work. */
public final class Pacer {
  private static final int WORK_BETWEEN_POLLS = 1 << 16;

  private final Control control;
  private long work;

  public Pacer(Control control) {
    this.control = control;
  }

  /** Counts steps of work, and returns whether the time is up. */
  public boolean stopAfter(long steps) {
    work += steps + 1;
    if (work < WORK_BETWEEN_POLLS) {
      return control.stopped();
    }
    work = 0;
    return control.shouldStop();
  }
}
