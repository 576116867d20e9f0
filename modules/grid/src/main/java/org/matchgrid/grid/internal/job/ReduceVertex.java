package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.AbstractProcessor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes in a member's range of everyone's replies, and emits their merger. Cooperative. */
final class ReduceVertex extends AbstractProcessor {
  private final String run;
  private @Nullable Shuffle shuffle;

  ReduceVertex(String run) {
    this.run = run;
  }

  @Override
  protected void init(Context context) {
    shuffle = Shuffle.open(run, context);
  }

  @Override
  protected boolean tryProcess(int ordinal, Object item) {
    Objects.requireNonNull(shuffle).post().deliver((Parcel) item);
    return true;
  }

  @Override
  public boolean tryProcess() {
    return Objects.requireNonNull(shuffle).merged().emitTo(this::tryEmit);
  }

  @Override
  public void close() {
    if (shuffle != null) {
      shuffle.close();
    }
  }
}
