package host;

import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.util.UUID;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Objective;
import org.matchgrid.grid.MatchGrid;

/** An application that has its own Hazelcast member and maps, and lends the member to matchgrid. */
public final class HostApplication {
  private static final int COURIERS = 3;

  public static void main(String[] arguments) {
    HazelcastInstance hazelcast = Hazelcast.newHazelcastInstance(config());
    try {
      IMap<Integer, double[]> offers = hazelcast.getMap("offers");
      offers.put(0, new double[] {9, 8, 1});
      offers.put(1, new double[] {8, 2, 1});
      offers.put(2, new double[] {3, 3, 2});

      EntrySource matrix =
          sink -> {
            sink.start(offers.size(), COURIERS, -1);
            for (var offer : offers.entrySet()) {
              for (int courier = 0; courier < COURIERS; courier++) {
                sink.add(offer.getKey(), courier, offer.getValue()[courier]);
              }
            }
          };
      MatchOptions options = MatchOptions.defaults().withObjective(Objective.SUM);
      Matching best = MatchGrid.on(hazelcast).match(matrix, options);

      int[] courierOfOrder = best.columnOfRow();
      for (int order = 0; order < courierOfOrder.length; order++) {
        System.out.println("order " + order + " goes to courier " + courierOfOrder[order]);
      }
      System.out.println("worth " + best.objective() + ", proved: " + best.optimal());
    } finally {
      hazelcast.shutdown();
    }
  }

  private static Config config() {
    Config config = new Config().setClusterName("shop-" + UUID.randomUUID());
    config.getJetConfig().setEnabled(true); // The one setting that matchgrid needs.

    // The rest keeps this example quiet and on this machine.
    config.getNetworkConfig().setPort(0).getInterfaces().setEnabled(true).addInterface("127.0.0.1");
    config.getNetworkConfig().getJoin().getAutoDetectionConfig().setEnabled(false);
    config.getNetworkConfig().getJoin().getMulticastConfig().setEnabled(false);
    return config
        .setProperty("hazelcast.socket.bind.any", "false")
        .setProperty("hazelcast.phone.home.enabled", "false")
        .setProperty("hazelcast.logging.type", "none");
  }
}
