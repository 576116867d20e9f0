package org.matchgrid.grid.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.testing.BestPairs;
import org.matchgrid.grid.MapAssignment;
import org.matchgrid.grid.MatchGrid;

/** A host's three maps, under names of their own. Its records travel by Compact serialisation. */
final class Shop {
  static final double LIMIT = 4;
  static final int ORDERS = 40;
  static final int COURIERS = 16;

  record Order(double[] position, String city) {}

  record Courier(double[] position, String city, int seats) {}

  final HazelcastInstance instance;
  final IMap<String, Order> orders;
  final IMap<Integer, Courier> couriers;
  final IMap<String, Integer> assigned;

  Shop(HazelcastInstance instance) {
    this(instance, "journal");
  }

  Shop(HazelcastInstance instance, String kind) {
    this.instance = instance;
    String name = kind + "-" + UUID.randomUUID();
    orders = instance.getMap(name + "-orders");
    couriers = instance.getMap(name + "-couriers");
    assigned = instance.getMap(name + "-assigned");
  }

  /** Gives journals to maps of the kind "journal", and very short ones to those of "short". */
  static void configure(Config config) {
    config.getMapConfig("journal-*").getEventJournalConfig().setEnabled(true).setCapacity(50_000);
    int partitions = Integer.parseInt(config.getProperty("hazelcast.partition.count"));
    config.getMapConfig("short-*").getEventJournalConfig().setEnabled(true).setCapacity(partitions);
  }

  static Order order(double x) {
    return new Order(new double[] {x, 0}, "Oslo");
  }

  static Courier courier(double x, int seats) {
    return new Courier(new double[] {x, 0}, "Oslo", seats);
  }

  static double distance(Order order, Courier courier) {
    double[] at = order.position();
    return Math.hypot(at[0] - courier.position()[0], at[1] - courier.position()[1]);
  }

  MapAssignment<String, Order, Courier> rules() {
    return MatchGrid.on(instance)
        .assignment(orders, couriers)
        .within(Order::city, Courier::city)
        .forbidAbove(LIMIT)
        .columnCapacity(Courier::seats);
  }

  MapAssignment<String, Order, Courier> dispatch() {
    return rules().between(Order::position, Courier::position, Metric.EUCLIDEAN);
  }

  /** Puts, moves or removes orders and couriers. */
  void change(Random random, int times) {
    for (int k = 0; k < times; k++) {
      double[] at = {10 * random.nextDouble(), 10 * random.nextDouble()};
      String city = random.nextInt(4) == 0 ? "Bergen" : "Oslo";
      switch (random.nextInt(10)) {
        case 0 -> orders.delete("order " + random.nextInt(ORDERS));
        case 1 -> couriers.remove(random.nextInt(COURIERS));
        case 2, 3, 4 ->
            couriers.put(random.nextInt(COURIERS), new Courier(at, city, random.nextInt(5)));
        default -> orders.set("order " + random.nextInt(ORDERS), new Order(at, city));
      }
    }
  }

  /** Checks the result map against an exact cold solve of what the two maps hold. */
  BestPairs assertOptimal() {
    List<Map.Entry<String, Order>> rows = List.copyOf(orders.entrySet());
    List<Map.Entry<Integer, Courier>> columns = List.copyOf(couriers.entrySet());
    Map<String, Integer> pairs = new HashMap<>(assigned);
    double[][] costs = new double[rows.size()][columns.size()];
    boolean[][] none = new boolean[rows.size()][columns.size()];
    boolean[][] chosen = new boolean[rows.size()][columns.size()];
    int[] seats = columns.stream().mapToInt(column -> column.getValue().seats()).toArray();
    for (int j = 0; j < columns.size(); j++) {
      Courier courier = columns.get(j).getValue();
      int load = 0;
      for (int i = 0; i < rows.size(); i++) {
        Order order = rows.get(i).getValue();
        double cost = distance(order, courier);
        boolean allowed = cost <= LIMIT && order.city().equals(courier.city());
        costs[i][j] = allowed ? cost : Double.POSITIVE_INFINITY;
        chosen[i][j] = columns.get(j).getKey().equals(pairs.get(rows.get(i).getKey()));
        load += chosen[i][j] ? 1 : 0;
      }
      assertThat(load).isLessThanOrEqualTo(seats[j]);
    }
    int[] ones = new int[rows.size()];
    Arrays.fill(ones, 1);
    BestPairs best = BestPairs.of(costs, ones, seats, none, 0);
    BestPairs found = BestPairs.score(costs, none, 0, chosen);
    assertThat(found.pairs()).isEqualTo(best.pairs()).isEqualTo(pairs.size());
    assertThat(found.cost().doubleValue()).isCloseTo(best.cost().doubleValue(), within(1e-11));
    return best;
  }

  void assertProved(AssignmentSummary summary) {
    BestPairs best = assertOptimal();
    assertThat(summary.optimal()).isTrue();
    assertThat(summary.rows()).isEqualTo(orders.size());
    assertThat(summary.columns()).isEqualTo(couriers.size());
    assertThat(summary.matched()).isEqualTo(best.pairs());
    assertThat(summary.objective()).isCloseTo(best.cost().doubleValue(), within(1e-11));
  }
}
