package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.AbstractProcessor;

/** Closes the loop: hands each member's reply to the program's thread. Cooperative. */
final class GatherVertex extends AbstractProcessor {
  private final String run;
  private String execution = "";

  GatherVertex(String run) {
    this.run = run;
  }

  @Override
  protected void init(Context context) {
    execution = Loop.execution(run, context);
  }

  @Override
  protected boolean tryProcess(int ordinal, Object item) {
    Loop.deliver(execution, (Parcel) item);
    return true;
  }
}
