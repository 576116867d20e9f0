package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.time.Duration;
import org.matchgrid.core.RunOptions;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.store.Bulk;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/**
 * What every member knows about a run. All that is bulky travels through the run's slots.
 *
 * @param id of the lease that owns the run's slots; the run ends if that does
 * @param home the partition key whose owner is the coordinator
 * @param checkpointMillis the least time between two checkpoints, or -1 for none
 * @param submitted whether the job outlives its caller, and leaves its result under its name
 */
record Ticket(
    String id, String home, Blocks blocks, Limits limits, long checkpointMillis, boolean submitted)
    implements Serializable {

  /** The part of {@link RunOptions} that can travel; -1 stands for no limit. */
  record Limits(int threads, long seed, long timeMillis, long coreEntries) implements Serializable {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    static Limits of(RunOptions options) {
      long millis =
          options
              .timeLimit()
              .filter(t -> t.compareTo(LONGEST) < 0)
              .map(Duration::toMillis)
              .orElse(-1L);
      return new Limits(options.threads(), options.seed(), millis, options.coreLimit().orElse(-1));
    }

    RunOptions after(long spentMillis) {
      RunOptions options = RunOptions.defaults().withThreads(threads).withSeed(seed);
      return timeMillis < 0
          ? options
          : options.withTimeLimit(Duration.ofMillis(Math.max(0, timeMillis - spentMillis)));
    }
  }

  Store store(Cluster cluster) {
    return new Store(cluster, blocks.backups());
  }

  Bulk program(Cluster cluster) {
    return bulk(cluster, "program");
  }

  Bulk order(Cluster cluster) {
    return bulk(cluster, "order");
  }

  Slot journal() {
    return new Slot(id, "journal", home);
  }

  Bulk checkpoint(Cluster cluster, Class<?> type) {
    return bulk(cluster, Slot.CHECKPOINT + type.getName());
  }

  Bulk ending(Cluster cluster) {
    return bulk(cluster, Slot.ENDING);
  }

  private Bulk bulk(Cluster cluster, String item) {
    return new Bulk(store(cluster), new Slot(id, item, home));
  }
}
