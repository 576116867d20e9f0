package org.matchgrid.grid.internal.cluster;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/**
 * How a caller uses its cluster.
 *
 * @param backups copies of each new block on other members
 * @param blockBytes the size at which blocks are cut
 * @param leaseMillis how long the cluster keeps the data and jobs of a caller that fell silent
 * @param checkpointMillis the least time between two checkpoints, or -1 for none
 */
public record Tuning(int backups, int blockBytes, long leaseMillis, long checkpointMillis)
    implements Serializable {
  public static final int USUAL_BLOCK_BYTES = 4 << 20;

  public Tuning {
    if (backups < 0 || backups > Maps.MOST_BACKUPS) {
      throw new InputException(
          "the number of backups must be 0 to " + Maps.MOST_BACKUPS + ", not " + backups);
    }
  }

  /** Returns the defaults, which system properties may change. */
  public static Tuning defaults() {
    return new Tuning(
        1,
        Math.max(1, Integer.getInteger("matchgrid.blockBytes", USUAL_BLOCK_BYTES)),
        1000 * Math.max(1, Long.getLong("matchgrid.leaseSeconds", 30)),
        Long.getLong("matchgrid.checkpointMillis", 500));
  }

  public Tuning withBackups(int count) {
    return new Tuning(count, blockBytes, leaseMillis, checkpointMillis);
  }

  /** Members of one process live and die together, so that precautions would be wasted. */
  public Tuning forOneProcess() {
    return new Tuning(0, blockBytes, Integer.MAX_VALUE, -1);
  }
}
