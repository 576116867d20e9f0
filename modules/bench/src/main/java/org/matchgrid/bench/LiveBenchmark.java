package org.matchgrid.bench;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import com.hazelcast.map.listener.EntryAddedListener;
import com.hazelcast.map.listener.EntryRemovedListener;
import com.hazelcast.map.listener.EntryUpdatedListener;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.LiveAssignment;
import org.matchgrid.grid.MapAssignment;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.node.Clients;

/**
 * Times a live assignment as a client sees it, on two members in processes of their own. After each
 * part the result map must hold the optimum of a cold solve. A change replaces an order by a new
 * one elsewhere, or moves an order or a courier to a new place.
 *
 * <p>Arguments: a {@link Region.Layout}, and then "speed" and the seconds of the stream, or
 * "memory" and a number of changes.
 */
public final class LiveBenchmark {
  private static final int SINGLE_CHANGES = 500;
  private static final int RATE = 1000;
  private static final int PROBE_MILLIS = 50;
  private static final int BATCH = 5000;

  /** An order that flips between two couriers far from all others, to show the lag. */
  private static final int PROBE = -1;

  private record Order(double[] position) {}

  private record Courier(double[] position, int seats) {}

  private final Region region;
  private final HazelcastInstance client;
  private final List<HostMember> members;
  private final IMap<Integer, Order> orders;
  private final IMap<Integer, Courier> couriers;
  private final IMap<Integer, Integer> assigned;
  private final MapAssignment<Integer, Order, Courier> dispatch;

  /** The orders have the keys from this on. */
  private int oldest;

  private LiveBenchmark(Region region, HazelcastInstance client, List<HostMember> members) {
    this.members = members;
    this.region = region;
    this.client = client;
    orders = client.getMap("orders");
    couriers = client.getMap("couriers");
    assigned = client.getMap("assigned");
    dispatch =
        MatchGrid.on(client)
            .assignment(orders, couriers)
            .between(Order::position, Courier::position, Metric.EUCLIDEAN)
            .forbidAbove(Region.LIMIT)
            .columnCapacity(Courier::seats);
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String name = "live-" + UUID.randomUUID();
    HostMember first = HostMember.start(name, List.of());
    List<HostMember> members = List.of(first, HostMember.start(name, List.of(first.address())));
    HazelcastInstance client =
        Clients.connect(Clients.config(name, members.stream().map(HostMember::address).toList()));
    try {
      LiveBenchmark run =
          new LiveBenchmark(new Region(Region.Layout.valueOf(arguments[0])), client, members);
      run.fill();
      int length = Integer.parseInt(arguments[2]);
      if (arguments[1].equals("memory")) {
        run.memory(run.dispatch.keepIn(run.assigned), length);
      } else {
        run.firstSolves();
        LiveAssignment live = run.dispatch.keepIn(run.assigned);
        run.singleChanges(live);
        run.stream(live, length);
        run.kill(live);
      }
    } finally {
      client.shutdown();
      members.forEach(member -> member.process().destroyForcibly());
    }
  }

  private void fill() {
    Map<Integer, Order> newOrders = new HashMap<>();
    Map<Integer, Courier> newCouriers = new HashMap<>();
    for (int k = 0; k < Region.ORDERS; k++) {
      newOrders.put(k, new Order(region.order()));
    }
    for (int k = 0; k < Region.COURIERS; k++) {
      newCouriers.put(k, new Courier(region.courier(), Region.SEATS));
    }
    orders.setAll(newOrders);
    couriers.setAll(newCouriers);
  }

  private void firstSolves() {
    for (String state : List.of("new", "warm")) {
      assigned.clear();
      double used = processorSeconds();
      long begun = System.nanoTime();
      dispatch.solveInto(assigned);
      Figures.print("`solveInto` on " + state + " members, s", Figures.secondsSince(begun));
      Figures.print("The same on " + state + " members, processor s", processorSeconds() - used);
    }
  }

  /** Returns what the members have used so far, their compilers and collectors included. */
  private double processorSeconds() {
    return members.stream()
        .mapToDouble(m -> m.process().info().totalCpuDuration().orElseThrow().toMillis() / 1e3)
        .sum();
  }

  private CompletableFuture<?> change() {
    if (!region.changesOrder()) {
      Courier moved = new Courier(region.courier(), Region.SEATS);
      return couriers.setAsync(region.random.nextInt(Region.COURIERS), moved).toCompletableFuture();
    }
    if (region.random.nextBoolean()) {
      int key = oldest + region.random.nextInt(Region.ORDERS / 2, Region.ORDERS - BATCH);
      return orders.setAsync(key, new Order(region.order())).toCompletableFuture();
    }
    return CompletableFuture.allOf(
        orders.setAsync(oldest + Region.ORDERS, new Order(region.order())).toCompletableFuture(),
        orders.removeAsync(oldest++).toCompletableFuture());
  }

  /** From the call that makes a change to the last event that it causes in the result map. */
  private void singleChanges(LiveAssignment live) throws InterruptedException {
    live.awaitCurrent();
    BlockingQueue<Long> heard = new LinkedBlockingQueue<>();
    EntryAddedListener<Integer, Integer> added = event -> heard.add(System.nanoTime());
    EntryUpdatedListener<Integer, Integer> updated = event -> heard.add(System.nanoTime());
    EntryRemovedListener<Integer, Integer> removed = event -> heard.add(System.nanoTime());
    List<UUID> listeners =
        List.of(added, updated, removed).stream()
            .map(listener -> assigned.addEntryListener(listener, false))
            .toList();
    DoubleList shown = new DoubleArrayList();
    DoubleList awaited = new DoubleArrayList();
    for (int k = 0; k < SINGLE_CHANGES; k++) {
      long begun = System.nanoTime();
      change().join();
      Long last = heard.poll(1, TimeUnit.SECONDS);
      long asked = System.nanoTime();
      live.awaitCurrent();
      awaited.add(1e3 * Figures.secondsSince(asked));
      for (Long next; (next = heard.poll(2, TimeUnit.MILLISECONDS)) != null; ) {
        last = next;
      }
      if (last != null) {
        shown.add((last - begun) / 1e6);
      }
    }
    listeners.forEach(assigned::removeEntryListener);
    Figures.print("One change shows: median, ms", Figures.quantile(shown, 0.5));
    Figures.print("One change shows: 99th percentile, ms", Figures.quantile(shown, 0.99));
    Figures.print("`awaitCurrent`: median, ms", Figures.quantile(awaited, 0.5));
    check(live);
  }

  private void stream(LiveAssignment live, int seconds) throws InterruptedException {
    couriers.set(-1, new Courier(new double[] {-100, 0}, 1));
    couriers.set(-2, new Courier(new double[] {-200, 0}, 1));
    orders.set(PROBE, new Order(new double[] {-100, 0}));
    live.awaitCurrent();
    BlockingQueue<Long> heard = new LinkedBlockingQueue<>();
    EntryUpdatedListener<Integer, Integer> updated = event -> heard.add(System.nanoTime());
    UUID listener = assigned.addEntryListener(updated, PROBE, false);
    double used = processorSeconds();
    long begun = System.nanoTime();
    CompletableFuture<Double> stream =
        CompletableFuture.supplyAsync(() -> changeSteadily(seconds), Threads.pool());
    DoubleList all = new DoubleArrayList();
    DoubleList early = new DoubleArrayList();
    DoubleList late = new DoubleArrayList();
    for (int flip = 1; !stream.isDone(); flip++) {
      double share = Figures.secondsSince(begun) / seconds;
      long sent = System.nanoTime();
      orders.set(PROBE, new Order(new double[] {-100 - 100 * (flip % 2), 0}));
      Long shown = heard.poll(1, TimeUnit.MINUTES);
      double lag = (Objects.requireNonNull(shown, "the probe never showed") - sent) / 1e6;
      all.add(lag);
      (share < 0.5 ? early : late).add(lag);
      Threads.pause(PROBE_MILLIS);
    }
    assigned.removeEntryListener(listener);
    Figures.print("Stream: changes a second", stream.join());
    Figures.print("Stream: cores that the members use", (processorSeconds() - used) / seconds);
    Figures.print("Stream: median lag in its first half, ms", Figures.quantile(early, 0.5));
    Figures.print("Stream: median lag in its second half, ms", Figures.quantile(late, 0.5));
    Figures.print("Stream: greatest lag, ms", Figures.quantile(all, 1));
    check(live);
  }

  /** Returns the rate at which the members took the changes. */
  private double changeSteadily(int seconds) {
    long begun = System.nanoTime();
    List<CompletableFuture<?>> writes = new ArrayList<>();
    for (long k = 0; k < (long) RATE * seconds; k++) {
      LockSupport.parkNanos(begun + k * TimeUnit.SECONDS.toNanos(1) / RATE - System.nanoTime());
      writes.add(change());
    }
    writes.forEach(CompletableFuture::join);
    return writes.size() / Figures.secondsSince(begun);
  }

  /** The first reading comes after a fifth of the changes, when the journals are full. */
  private void memory(LiveAssignment live, int changes) throws IOException {
    long begun = System.nanoTime();
    for (int fifth = 1; fifth <= 5; fifth++) {
      for (int done = 0; done < changes / 5; done += BATCH) {
        List<CompletableFuture<?>> writes = new ArrayList<>();
        for (int k = 0; k < BATCH; k++) {
          writes.add(change());
        }
        writes.forEach(CompletableFuture::join);
        live.awaitCurrent();
      }
      double megabytes = 0;
      for (HostMember member : members) {
        megabytes += member.megabytes();
      }
      Figures.print("Heap after %,d changes, MB".formatted(changes / 5 * fifth), megabytes);
    }
    Figures.print("Changes a second, unpaced", changes / Figures.secondsSince(begun));
    check(live);
  }

  /** Kills the process that runs the job, with changes that it has yet to repair. */
  private void kill(LiveAssignment live) {
    String keeper =
        Cluster.address(client.getPartitionService().getPartition(live.name()).getOwner());
    for (int k = 0; k < RATE; k++) {
      change().join();
    }
    long begun = System.nanoTime();
    members.stream()
        .filter(member -> member.address().equals(keeper))
        .findFirst()
        .orElseThrow()
        .process()
        .destroyForcibly()
        .onExit()
        .join();
    live.awaitCurrent();
    Figures.print("Current again after its member is killed, s", Figures.secondsSince(begun));
    check(live);
  }

  /** Adds up what the result map holds, and compares that with its proof and a cold solve. */
  private void check(LiveAssignment live) {
    AssignmentSummary kept = live.summary();
    Map<Integer, Order> allOrders = new HashMap<>(orders);
    Map<Integer, Courier> allCouriers = new HashMap<>(couriers);
    double total = 0;
    for (Map.Entry<Integer, Integer> pair : assigned.entrySet()) {
      double[] from = Objects.requireNonNull(allOrders.get(pair.getKey())).position();
      double[] to = Objects.requireNonNull(allCouriers.get(pair.getValue())).position();
      total += Math.hypot(from[0] - to[0], from[1] - to[1]);
    }
    Figures.requireSame(kept, assigned.size(), total, 1e-12);
    IMap<Integer, Integer> fresh = client.getMap("fresh");
    Figures.requireSame(dispatch.solveInto(fresh), kept.matched(), kept.objective(), 1e-12);
    fresh.destroy();
  }
}
