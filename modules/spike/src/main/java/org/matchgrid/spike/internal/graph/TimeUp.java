package org.matchgrid.spike.internal.graph;

import org.matchgrid.core.internal.runtime.Control;

/** Unwinds work of which a part is of no use, such as an ordering or a factorisation. */
public final class TimeUp extends RuntimeException {
  private static final long serialVersionUID = 1;

  private TimeUp() {
    super("the time limit was reached", null, false, false);
  }

  /** Throws if the time limit has been reached. */
  public static void check(Control control) {
    if (control.shouldStop()) {
      throw new TimeUp();
    }
  }
}
