package org.matchgrid.grid.internal.live;

import com.hazelcast.jet.core.AbstractProcessor;
import com.hazelcast.jet.core.DAG;
import com.hazelcast.jet.core.ProcessorMetaSupplier;
import com.hazelcast.jet.core.ProcessorSupplier;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * The one processor of an assignment's job. Jet places it, restarts it and cancels it. The {@link
 * Keeper} runs on a thread of its own, as Jet would not interrupt a long solve on one of Jet's.
 */
final class KeeperVertex extends AbstractProcessor {
  private static final long POLL_MILLIS = 20;

  private final Plan plan;
  private @Nullable Desk desk;
  private @Nullable Keeper keeper;
  private @Nullable Thread thread;
  private volatile @Nullable Throwable death;

  private KeeperVertex(Plan plan) {
    this.plan = plan;
  }

  static DAG dag(Plan plan) {
    DAG dag = new DAG();
    dag.newVertex(
        "assign",
        ProcessorMetaSupplier.forceTotalParallelismOne(
            ProcessorSupplier.of(() -> new KeeperVertex(plan)), plan.jobName()));
    return dag;
  }

  @Override
  public boolean isCooperative() {
    return false;
  }

  @Override
  protected void init(Context context) {
    desk = new Desk(context.hazelcastInstance(), context.jobId(), context.executionId());
    keeper = new Keeper(plan, context.hazelcastInstance(), desk, context.logger());
    thread = new Thread(keeper::run, plan.jobName());
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dead, thrown) -> death = thrown);
    desk.open();
    thread.start();
  }

  /** A single solve waits for its caller to fetch the answer and cancel it, but not for ever. */
  @Override
  public boolean complete() {
    Throwable thrown = death;
    if (thrown != null) {
      throw Failure.of(thrown).toException();
    }
    Threads.pause(POLL_MILLIS);
    return !plan.follow()
        && !Objects.requireNonNull(thread).isAlive()
        && Objects.requireNonNull(desk).secondsUnasked() > Call.PATIENCE_SECONDS;
  }

  /** Hazelcast swallows some interruptions, and a host's function may never return. */
  @Override
  public void close() throws InterruptedException {
    if (desk == null || keeper == null || thread == null) {
      return;
    }
    keeper.stop();
    try {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Call.PATIENCE_SECONDS / 2);
      while (thread.isAlive() && deadline - System.nanoTime() > 0) {
        thread.interrupt();
        thread.join(10 * POLL_MILLIS);
      }
    } finally {
      desk.close();
    }
  }
}
