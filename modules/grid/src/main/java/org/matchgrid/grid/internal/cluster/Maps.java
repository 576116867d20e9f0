package org.matchgrid.grid.internal.cluster;

import com.hazelcast.config.Config;
import com.hazelcast.config.EvictionPolicy;
import com.hazelcast.config.InMemoryFormat;
import com.hazelcast.config.MapConfig;
import com.hazelcast.spi.merge.DiscardMergePolicy;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.grid.JobResult;

/** The names and settings of the grid's maps. Their number is fixed, whatever is stored. */
public final class Maps {
  /** The manifest of each named matrix. */
  public static final String CATALOG = "matchgrid.catalog";

  /** What callers and jobs are using, and so must not be swept away. */
  public static final String LEASES = "matchgrid.leases";

  /** A split-brain protection of this name, if the members have one, guards every map. */
  public static final String PROTECTION = "matchgrid";

  public static final int MOST_BACKUPS = 3;

  private Maps() {}

  /** Returns the name of the map for blocks, and all else that is bulky, with so many backups. */
  public static String store(int backups) {
    return "matchgrid.store." + backups;
  }

  /** Returns the settings that the maps need on members with a configuration. */
  public static List<MapConfig> settings(Config member) {
    List<MapConfig> maps = new ArrayList<>();
    for (String name : List.of(CATALOG, LEASES)) {
      // These outlive the blocks that they describe, so that a loss is reported as one.
      MapConfig map = new MapConfig(name).setBackupCount(MapConfig.MAX_BACKUP_COUNT);
      // A member that returns from a split must not bring back what was dropped meanwhile.
      map.getMergePolicyConfig().setPolicy(DiscardMergePolicy.class.getName());
      maps.add(map);
    }
    maps.add(new MapConfig(JobResult.MAP).setBackupCount(MOST_BACKUPS));
    for (int backups = 0; backups <= MOST_BACKUPS; backups++) {
      maps.add(
          new MapConfig(store(backups))
              .setBackupCount(backups)
              .setInMemoryFormat(InMemoryFormat.OBJECT));
    }
    if (member.getSplitBrainProtectionConfigs().containsKey(PROTECTION)) {
      maps.forEach(map -> map.setSplitBrainProtectionName(PROTECTION));
    }
    return maps;
  }

  /** Returns which setting of a map keeps it from serving as wanted, or nothing if none does. */
  static String conflict(MapConfig wanted, MapConfig found) {
    if (wanted.getName().equals(JobResult.MAP)) {
      return "";
    }
    if (found.getInMemoryFormat() != wanted.getInMemoryFormat()) {
      return "in-memory-format " + wanted.getInMemoryFormat();
    }
    if (found.getBackupCount() != wanted.getBackupCount()) {
      return "backup-count " + wanted.getBackupCount();
    }
    if (found.getTimeToLiveSeconds() != 0 || found.getMaxIdleSeconds() != 0) {
      return "time-to-live-seconds 0 and max-idle-seconds 0";
    }
    if (found.getEvictionConfig().getEvictionPolicy() != EvictionPolicy.NONE) {
      return "eviction-policy NONE";
    }
    return found.getIndexConfigs().isEmpty() ? "" : "no indexes";
  }
}
