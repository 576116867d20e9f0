package org.matchgrid.grid.live;

import static com.hazelcast.jet.pipeline.WindowDefinition.tumbling;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.hazelcast.collection.IList;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.datamodel.KeyedWindowResult;
import com.hazelcast.jet.datamodel.WindowResult;
import com.hazelcast.jet.pipeline.BatchStage;
import com.hazelcast.jet.pipeline.GeneralStage;
import com.hazelcast.jet.pipeline.Pipeline;
import com.hazelcast.jet.pipeline.Sinks;
import com.hazelcast.jet.pipeline.Sources;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.grid.Assigned;
import org.matchgrid.grid.StageAssignment;
import org.matchgrid.grid.testing.TestCluster;

class StageAssignmentTest {
  private interface Event {
    String city();

    long time();
  }

  record Ride(String city, long time, double at) implements Event {}

  record Taxi(String city, long time, double at) implements Event {}

  private static final StageAssignment<Object, Ride, Taxi> NEAREST =
      StageAssignment.of(Ride.class, Taxi.class)
          .between(r -> new double[] {r.at()}, t -> new double[] {t.at()}, Metric.SQUARED);

  private static final Ride RIDE = new Ride("Oslo", 1, 0);
  private static final Ride NEXT = new Ride("Oslo", 2, 2);
  private static final Ride LATE = new Ride("Oslo", 11, 1);
  private static final Ride AWAY = new Ride("Bergen", 3, 100);
  private static final Ride LOST = new Ride("Oslo", 4, Double.NaN);
  private static final Taxi NEAR = new Taxi("Oslo", 5, 1.5);
  private static final Taxi FAR = new Taxi("Oslo", 6, 4);

  private static TestCluster cluster;

  @BeforeAll
  static void start() {
    cluster =
        new TestCluster(
            2,
            // Jet's own sources and sinks send this class.
            config ->
                config
                    .getSerializationConfig()
                    .getJavaSerializationFilterConfig()
                    .getWhitelist()
                    .addClasses("java.security.Permission"));
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  private static <O> List<O> run(
      List<Event> events, Function<BatchStage<Event>, GeneralStage<O>> transform) {
    HazelcastInstance member = cluster.member(0);
    IList<Event> in = member.getList("in-" + UUID.randomUUID());
    IList<O> out = member.getList("out-" + UUID.randomUUID());
    in.addAll(events);
    Pipeline pipeline = Pipeline.create();
    transform.apply(pipeline.readFrom(Sources.list(in))).writeTo(Sinks.list(out));
    member.getJet().newJob(pipeline).join();
    return List.copyOf(out);
  }

  @Test
  void eachKeyOfABatchIsSolvedApart() {
    List<Map.Entry<String, Assigned<Ride, Taxi>>> out =
        run(List.of(RIDE, NEXT, AWAY, NEAR, FAR), s -> s.apply(NEAREST.perKey(Event::city)));
    assertThat(out).extracting(Map.Entry::getKey).containsExactlyInAnyOrder("Oslo", "Bergen");
    for (var city : out) {
      Assigned<Ride, Taxi> result = city.getValue();
      if (city.getKey().equals("Oslo")) {
        assertThat(result.pairs()).containsExactlyInAnyOrder(entry(RIDE, NEAR), entry(NEXT, FAR));
        assertThat(result.summary()).isEqualTo(new AssignmentSummary(2, 2, 2, 6.25, true, 0));
      } else {
        assertThat(result.unassigned()).containsExactly(AWAY);
      }
    }
  }

  @Test
  void equalItemsAreRowsOfTheirOwn() {
    StageAssignment<Event, Event, Event> rules =
        StageAssignment.<Event>split(event -> event instanceof Ride)
            .cost((ride, taxi) -> taxi.time() - ride.time())
            .columnCapacity(2);
    var out = run(List.of(RIDE, RIDE, RIDE, NEAR), s -> s.apply(rules.perKey(Event::city)));
    assertThat(out.get(0).getValue().summary().objective()).isEqualTo(8);
    assertThat(out.get(0).getValue().unassigned()).containsExactly(RIDE);
  }

  @Test
  void aBadItemFailsABatchByName() {
    assertThatThrownBy(() -> run(List.of(LOST, NEAR), s -> s.apply(NEAREST.perKey(Event::city))))
        .hasMessageContainingAll("the key 'Oslo'", LOST.toString(), "coordinate NaN");
    assertThatThrownBy(() -> StageAssignment.of(Event.class, Taxi.class))
        .isInstanceOf(InputException.class);
  }

  @Test
  void eachWindowIsSolvedApartAndABadItemIsSetAside() {
    List<WindowResult<Assigned<Ride, Taxi>>> out =
        run(
            List.of(NEXT, AWAY, LOST, NEAR, LATE),
            s -> s.addTimestamps(Event::time, 0).apply(NEAREST.perWindow(tumbling(10))));
    assertThat(out).extracting(WindowResult::end).containsExactly(10L, 20L);
    assertThat(out.get(0).result().pairs()).containsExactly(entry(NEXT, NEAR));
    assertThat(out.get(0).result().unassigned()).containsExactly(AWAY);
    assertThat(out.get(0).result().setAside()).extracting(SetAside::key).containsExactly(LOST);
    assertThat(out.get(1).result().unassigned()).containsExactly(LATE);
  }

  @Test
  void eachKeyOfEachWindowIsSolvedApart() {
    List<KeyedWindowResult<String, Assigned<Ride, Taxi>>> out =
        run(
            List.of(RIDE, AWAY, NEAR, FAR, LATE),
            s ->
                s.addTimestamps(Event::time, 0)
                    .apply(NEAREST.perKeyAndWindow(Event::city, tumbling(10))));
    assertThat(out)
        .extracting(w -> w.key() + " " + w.end() + " " + w.result().pairs().size())
        .containsExactlyInAnyOrder("Oslo 10 1", "Bergen 10 0", "Oslo 20 0");
  }
}
