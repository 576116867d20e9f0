package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.AbstractProcessor;

/** Closes the loop: hands each member's reply to the program's thread. Cooperative. */
final class GatherVertex extends AbstractProcessor {
  private final String run;
  private long execution;

  GatherVertex(String run) {
    this.run = run;
  }

  @Override
  protected void init(Context context) {
    execution = context.executionId();
  }

  @Override
  protected boolean tryProcess(int ordinal, Object item) {
    Loop.deliver(run, execution, (Parcel) item);
    return true;
  }
}
