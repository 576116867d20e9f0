package host;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.MatchGrid;

/** An application with two Hazelcast members, which keeps its orders assigned to its couriers. */
public final class HostApplication {
  public record Order(String city, double[] position) {}

  public record Courier(String city, double[] position, int seats) {}

  public static void main(String[] arguments) {
    String cluster = "shop-" + UUID.randomUUID();
    try {
      HazelcastInstance first = Hazelcast.newHazelcastInstance(config(cluster, List.of()));
      int port = first.getCluster().getLocalMember().getAddress().getPort();
      Hazelcast.newHazelcastInstance(config(cluster, List.of("127.0.0.1:" + port)));
      dispatch(first);
    } finally {
      Hazelcast.shutdownAll();
    }
  }

  private static void dispatch(HazelcastInstance hazelcast) {
    IMap<String, Order> orders = hazelcast.getMap("orders");
    IMap<String, Courier> couriers = hazelcast.getMap("couriers");
    IMap<String, String> assigned = hazelcast.getMap("assigned");
    orders.put("soup", new Order("Oslo", new double[] {0, 0}));
    orders.put("tea", new Order("Oslo", new double[] {1, 0}));
    orders.put("fish", new Order("Bergen", new double[] {0, 0}));
    couriers.put("bike", new Courier("Oslo", new double[] {0.5, 0}, 1));
    couriers.put("van", new Courier("Oslo", new double[] {2.5, 0}, 3));

    var dispatch =
        MatchGrid.on(hazelcast)
            .assignment(orders, couriers)
            .between(Order::position, Courier::position, Metric.EUCLIDEAN)
            .within(Order::city, Courier::city)
            .forbidAbove(2.0)
            .columnCapacity(Courier::seats);

    AssignmentSummary once = dispatch.solveInto(assigned);
    System.out.println("once: " + new TreeMap<>(assigned));
    System.out.println("distance " + once.objective() + ", proved: " + once.optimal());

    try (LiveAssignment live = dispatch.keepIn(assigned)) {
      couriers.put("boat", new Courier("Bergen", new double[] {1, 1}, 2));
      live.awaitCurrent();
      System.out.println("a boat arrives: " + new TreeMap<>(assigned));

      orders.remove("soup");
      live.awaitCurrent();
      System.out.println("the soup is cancelled: " + new TreeMap<>(assigned));
    }
  }

  private static Config config(String cluster, List<String> others) {
    Config config = new Config().setClusterName(cluster);
    // matchgrid needs Jet, and keepIn needs the journals of the two maps.
    config.getJetConfig().setEnabled(true);
    config.getMapConfig("orders").getEventJournalConfig().setEnabled(true);
    config.getMapConfig("couriers").getEventJournalConfig().setEnabled(true);

    // The rest keeps this example quiet and on this machine, however it is launched.
    config.setClassLoader(HostApplication.class.getClassLoader());
    config.getNetworkConfig().setPort(0).getInterfaces().setEnabled(true).addInterface("127.0.0.1");
    JoinConfig join = config.getNetworkConfig().getJoin();
    join.getAutoDetectionConfig().setEnabled(false);
    join.getMulticastConfig().setEnabled(false);
    join.getTcpIpConfig().setEnabled(true).setMembers(others);
    System.setProperty("hazelcast.logging.type", "none");
    return config
        .setProperty("hazelcast.socket.bind.any", "false")
        .setProperty("hazelcast.phone.home.enabled", "false")
        .setProperty("hazelcast.wait.seconds.before.join", "0");
  }
}
