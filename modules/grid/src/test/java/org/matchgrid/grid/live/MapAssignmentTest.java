package org.matchgrid.grid.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.matchgrid.grid.live.Shop.courier;
import static org.matchgrid.grid.live.Shop.order;
import static org.matchgrid.grid.testing.TestCluster.eventually;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import com.hazelcast.map.MapInterceptor;
import com.hazelcast.map.listener.EntryUpdatedListener;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.live.Shop.Courier;
import org.matchgrid.grid.live.Shop.Order;
import org.matchgrid.grid.testing.TestCluster;

class MapAssignmentTest {
  private static final Semaphore GATE = new Semaphore(1);
  private static final AtomicBoolean REFUSING = new AtomicBoolean();
  private static final Map<Double, String> THREADS = new ConcurrentHashMap<>();

  private static TestCluster cluster;
  private static HazelcastInstance client;

  @BeforeAll
  static void start() {
    cluster = new TestCluster(2, Shop::configure);
    client = cluster.client();
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void afterAnyChangesTheMapHoldsTheOptimumOfAColdSolve(boolean fromClient, boolean positions) {
    Shop shop = new Shop(fromClient ? client : cluster.member(0));
    var dispatch = positions ? shop.dispatch() : shop.rules().cost(Shop::distance);
    Random random = new Random((fromClient ? 2 : 0) + (positions ? 1 : 0));
    shop.change(random, 100);
    shop.assigned.put("stale", 1);
    shop.assertProved(dispatch.solveInto(shop.assigned));
    shop.change(random, 10);
    try (LiveAssignment live = dispatch.keepIn(shop.assigned)) {
      for (int step = 0; step < 30; step++) {
        shop.change(random, 1 + random.nextInt(12));
        live.awaitCurrent();
        shop.assertOptimal();
        shop.assertProved(live.summary());
      }
    }
  }

  @Test
  void changesShowWithoutAnybodyWaitingAndOnlyChangedPairsAreWritten() {
    Shop shop = new Shop(client);
    shop.orders.putAll(Map.of("a", order(0), "b", order(10)));
    shop.couriers.putAll(Map.of(1, courier(1, 1), 2, courier(11, 1)));
    shop.dispatch().solveInto(shop.assigned);
    long version = shop.assigned.getEntryView("b").getVersion();
    try (LiveAssignment live = shop.dispatch().keepIn(shop.assigned)) {
      live.awaitCurrent();
      List<String> updates = new CopyOnWriteArrayList<>();
      EntryUpdatedListener<String, Integer> listener =
          event -> updates.add(event.getKey() + event.getOldValue() + event.getValue());
      shop.assigned.addEntryListener(listener, true);
      shop.couriers.put(3, courier(0.5, 1));
      eventually("a is updated from 1 to 3", () -> updates.equals(List.of("a13")));
      shop.couriers.put(4, courier(9, 1));
      shop.couriers.put(2, courier(11, 2));
      live.awaitCurrent();
      assertThat(shop.assigned.get("b")).isEqualTo(2);
      assertThat(shop.assigned.getEntryView("b").getVersion()).isEqualTo(version);
    }
  }

  @Test
  void aSwitchingCostKeepsPairsAgainstSmallGainsAlsoAcrossJobs() {
    Shop shop = new Shop(client);
    shop.orders.put("a", order(0));
    shop.couriers.putAll(Map.of(1, courier(3, 1), 2, courier(2.5, 1)));
    shop.assigned.put("a", 1);
    try (LiveAssignment live = shop.dispatch().switchingCost(1).keepIn(shop.assigned)) {
      assertThat(live.summary().objective()).isEqualTo(3);
      assertThat(shop.assigned.get("a")).isEqualTo(1);
      shop.couriers.put(2, courier(1.5, 1));
      live.awaitCurrent();
      assertThat(shop.assigned.get("a")).isEqualTo(2);
    }
  }

  @Test
  void rowsWithSeveralColumnsGetListsAndKeysNeedNoEquals() {
    IMap<byte[], Integer> papers = client.getMap("journal-papers");
    IMap<Order, Integer> readers = client.getMap("journal-readers");
    IMap<byte[], List<Order>> reviews = client.getMap("reviews");
    byte[] paper = {1, 2};
    papers.put(paper, 10);
    List.of(7, 11, 30).forEach(at -> readers.put(order(at), at));
    try (LiveAssignment live =
        MatchGrid.on(client)
            .assignment(papers, readers)
            .cost((topic, field) -> Math.abs(topic - field))
            .rowCapacity(2)
            .keepIn(reviews)) {
      live.awaitCurrent();
      assertThat(reviews.get(paper)).extracting(key -> key.position()[0]).containsOnly(11., 7.);
      readers.remove(order(7));
      papers.put(paper, 29);
      assertThat(live.summary().rows()).isOne();
      assertThat(reviews.get(paper)).extracting(key -> key.position()[0]).containsOnly(30., 11.);
    }
  }

  @Test
  void functionsRunOnTheMemberThatOwnsTheEntry() {
    IMap<Double, Double> points = client.getMap("points");
    new Random(1).doubles(20).forEach(x -> points.put(x, x));
    MatchGrid.on(client)
        .assignment(points, points)
        .between(MapAssignmentTest::noteThread, x -> new double[] {x}, Metric.SQUARED)
        .solveInto(client.getMap("twins"));
    for (double x : points.keySet()) {
      // The job's thread reads the entries of its own member.
      String thread = THREADS.get(x);
      assertThat(owner(x)).matches(name -> thread.contains(name) || name.equals(owner(thread)));
      assertThat(client.getMap("twins").get(x)).isEqualTo(x);
    }
  }

  private static String owner(Object key) {
    boolean first =
        cluster.member(0).getPartitionService().getPartition(key).getOwner().localMember();
    return cluster.member(first ? 0 : 1).getName();
  }

  private static double[] noteThread(double x) {
    THREADS.put(x, Thread.currentThread().getName());
    return new double[] {x};
  }

  private static double[] checked(Order order) {
    if (order.position()[0] == 13) {
      throw new IllegalStateException("no such street");
    }
    return order.position();
  }

  @Test
  void aFunctionThatFailsEndsASolveButOnlySetsAnEntryAsideInALiveJob() {
    Shop shop = new Shop(client);
    var dispatch =
        shop.rules().between(MapAssignmentTest::checked, Courier::position, Metric.EUCLIDEAN);
    shop.orders.putAll(Map.of("good", order(1), "bad", order(13)));
    shop.couriers.put(1, courier(0, 9));
    assertThatThrownBy(() -> dispatch.solveInto(shop.assigned))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the row 'bad'", "position function", "no such street");
    assertThat(shop.assigned.size()).isZero();

    try (LiveAssignment live = dispatch.keepIn(shop.assigned)) {
      shop.orders.put("lost", order(Double.NaN));
      shop.orders.put("deep", new Order(new double[3], "Oslo"));
      shop.orders.put("nowhere", new Order(new double[2], null));
      shop.couriers.put(2, courier(1, -1));
      assertThat(live.setAside())
          .extracting(SetAside::row, SetAside::key, SetAside::cause)
          .containsExactlyInAnyOrder(
              tuple(
                  true,
                  "bad",
                  "its position function threw java.lang.IllegalStateException: no such street"),
              tuple(true, "lost", "its position has the coordinate NaN"),
              tuple(true, "deep", "its position has 3 coordinates, but the others have 2"),
              tuple(true, "nowhere", "its group function returned null"),
              tuple(false, 2, "its capacity function returned -1"));
      assertThat(new HashMap<>(shop.assigned)).isEqualTo(Map.of("good", 1));

      shop.orders.putAll(Map.of("good", order(13), "bad", order(2)));
      List.of("lost", "deep", "nowhere").forEach(shop.orders::delete);
      shop.couriers.delete(2);
      assertThat(live.setAside()).extracting(SetAside::key).containsExactly("good");
      assertThat(new HashMap<>(shop.assigned)).isEqualTo(Map.of("bad", 1));
    }
  }

  @Test
  void aCostOfNaNIsBlamedOnItsEntry() {
    Shop shop = new Shop(client);
    var dispatch = shop.rules().cost(Shop::distance);
    shop.orders.putAll(Map.of("a", order(1), "b", order(2)));
    shop.couriers.putAll(Map.of(1, courier(0, 1), 2, courier(Double.NaN, 1), 3, courier(3, 1)));
    assertThatThrownBy(() -> dispatch.solveInto(shop.assigned))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the column '2'", "returned NaN");
    try (LiveAssignment live = dispatch.keepIn(shop.assigned)) {
      assertThat(live.setAside()).extracting(SetAside::key).containsExactly(2);
      assertThat(new HashMap<>(shop.assigned)).isEqualTo(Map.of("a", 1, "b", 3));
    }
  }

  private static double gated(Order order, Courier courier) {
    GATE.acquireUninterruptibly();
    GATE.release();
    return Shop.distance(order, courier);
  }

  @ParameterizedTest
  @CsvSource({"short, 300", "journal, 8000"})
  void aJobThatFallsBehindCatchesUpWhetherOrNotTheJournalWasLongEnough(String kind, int changes) {
    Shop shop = new Shop(cluster.member(1), kind);
    Random random = new Random(5);
    shop.change(random, 100);
    shop.couriers.put(0, courier(1, 1));
    try (LiveAssignment live = shop.rules().cost(MapAssignmentTest::gated).keepIn(shop.assigned)) {
      live.awaitCurrent();
      GATE.acquireUninterruptibly();
      try {
        shop.orders.put("first", order(1));
        eventually("the job is held up", GATE::hasQueuedThreads);
        shop.change(random, changes / 10);
        for (int k = 0; k < changes / 10; k++) {
          shop.orders.set("first", order(k % 7));
        }
        assertThat(live.awaitCurrent(Duration.ofMillis(50))).isFalse();
      } finally {
        GATE.release();
      }
      assertThat(live.awaitCurrent(Duration.ofMinutes(1))).isTrue();
      shop.assertOptimal();
    }
  }

  @Test
  void everyWayOfChangingAMapIsFollowed() {
    Shop shop = new Shop(client);
    Random random = new Random(6);
    List<Runnable> ways =
        List.of(
            shop.orders::clear,
            shop.couriers::evictAll,
            shop.orders::destroy,
            shop.assigned::destroy,
            () -> shop.couriers.evict(shop.couriers.keySet().iterator().next()),
            () -> shop.orders.removeAll(entry -> true),
            () -> shop.couriers.executeOnEntries(entry -> entry.setValue(courier(5, 2))));
    try (LiveAssignment live = shop.dispatch().keepIn(shop.assigned)) {
      for (Runnable way : ways) {
        shop.change(random, 60);
        live.awaitCurrent();
        shop.assertOptimal();
        way.run();
        live.awaitCurrent();
        shop.assertOptimal();
      }
      shop.couriers.put(99, courier(50, 1));
      shop.orders.put("brief", order(50));
      eventually("the order is assigned", () -> shop.assigned.containsKey("brief"));
      shop.orders.setTtl("brief", 1, TimeUnit.SECONDS);
      eventually("it has expired", () -> shop.orders.get("brief") == null);
      live.awaitCurrent();
      shop.assertOptimal();
    }
  }

  @Test
  void aResultMapThatRefusesWritesIsReportedAndThenCaughtUp() {
    Shop shop = new Shop(client);
    shop.assigned.addInterceptor(new Refusal());
    try (LiveAssignment live = shop.dispatch().keepIn(shop.assigned)) {
      REFUSING.set(true);
      shop.change(new Random(7), 60);
      assertThatThrownBy(live::awaitCurrent)
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("the disk is full");
      REFUSING.set(false);
      shop.assertProved(live.summary());
    }
  }

  private static final class Refusal implements MapInterceptor {
    private static final long serialVersionUID = 1;

    @Override
    public Object interceptPut(Object before, Object after) {
      if (REFUSING.get()) {
        throw new IllegalStateException("the disk is full");
      }
      return after;
    }

    @Override
    public Object interceptGet(Object value) {
      return null;
    }

    @Override
    public Object interceptRemove(Object value) {
      return null;
    }

    @Override
    public void afterGet(Object value) {}

    @Override
    public void afterPut(Object value) {}

    @Override
    public void afterRemove(Object value) {}
  }

  @Test
  void aResultMapHasOneJobWhichTheSameRulesShare() {
    Shop shop = new Shop(client);
    LiveAssignment live = shop.dispatch().keepIn(shop.assigned);
    LiveAssignment again = shop.dispatch().keepIn(shop.assigned);
    assertThat(client.getJet().getJobs(live.name())).hasSize(1);
    assertRefused(() -> shop.dispatch().forbidAbove(1).keepIn(shop.assigned), live.name());
    assertRefused(() -> shop.dispatch().solveInto(shop.assigned), live.name());
    again.close();
    assertThatThrownBy(live::awaitCurrent)
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("has been closed");
    live.close();
    assertThat(shop.dispatch().solveInto(shop.assigned).optimal()).isTrue();
  }

  @Test
  void mistakesAreRefusedAtOnce() {
    Shop shop = new Shop(client, "plain");
    Thread unsendable = Thread.currentThread();
    assertRefused(() -> shop.rules().solveInto(shop.assigned), "between(...) or cost(...)");
    assertRefused(() -> shop.dispatch().cost(Shop::distance), "not both");
    assertRefused(() -> shop.dispatch().solveInto(shop.orders), shop.orders.getName());
    assertRefused(() -> shop.dispatch().columnCapacity(-1), "at least 0");
    assertRefused(
        () -> shop.dispatch().rowCapacity(o -> unsendable.getPriority()).solveInto(shop.assigned),
        "cannot be serialised: java.lang.Thread");
    assertThatThrownBy(() -> shop.dispatch().keepIn(shop.assigned))
        .isInstanceOf(ClusterException.class)
        .hasMessageContainingAll(shop.orders.getName(), "event-journal.enabled");
    assertThat(shop.dispatch().solveInto(shop.assigned).matched()).isZero();
  }

  @Test
  void aClassThatTheMembersFilterRefusesIsNamedWithTheSetting() {
    Shop shop = new Shop(client);
    var text = new DecimalFormat();
    assertThatThrownBy(
            () -> shop.dispatch().rowCapacity(o -> text.getMultiplier()).keepIn(shop.assigned))
        .isInstanceOf(ClusterException.class)
        .hasMessageContainingAll("java.text.DecimalFormat", "java-serialization-filter");
  }

  private static void assertRefused(Supplier<?> call, String words) {
    assertThatThrownBy(call::get).isInstanceOf(InputException.class).hasMessageContaining(words);
  }

  @Test
  void theHostsMapsAndSettingsAreLeftAlone() {
    HazelcastInstance member = cluster.member(0);
    Shop shop = new Shop(member);
    shop.change(new Random(8), 60);
    String settings = new TreeMap<>(member.getConfig().getMapConfigs()).toString();
    Supplier<List<Long>> versions =
        () ->
            shop.orders.keySet().stream()
                .sorted()
                .map(key -> shop.orders.getEntryView(key).getVersion())
                .toList();
    List<Long> before = versions.get();
    try (LiveAssignment live = shop.dispatch().keepIn(shop.assigned)) {
      live.awaitCurrent();
    }
    cluster.awaitNoListener(shop.orders, shop.couriers);
    assertThat(versions.get()).isEqualTo(before);
    assertThat(new TreeMap<>(member.getConfig().getMapConfigs())).hasToString(settings);
  }
}
