package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.matchgrid.grid.testing.TestCluster.eventually;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.JetService;
import com.hazelcast.jet.Job;
import com.hazelcast.jet.impl.JobRepository;
import com.hazelcast.map.IMap;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.job.JobList;
import org.matchgrid.grid.internal.job.JobList.Listed;
import org.matchgrid.grid.internal.store.Sweeper;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Jet forgets an ended job at the worst moment: after it was found, and before it is asked. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class ForgottenJobTest {
  private static final SparseMatrix MATRIX = Programs.random(20, 3, 1);

  private static TestCluster cluster;
  private static HazelcastInstance client;

  private final HazelcastInstance instance;
  private final HazelcastGrid grid;

  ForgottenJobTest(boolean fromClient) {
    instance = fromClient ? client : cluster.member(1);
    grid = new HazelcastGrid(instance, TestCluster.SMALL_BLOCKS);
  }

  @BeforeAll
  static void start() {
    cluster =
        new TestCluster(
            2, config -> config.getMapConfig("journal-*").getEventJournalConfig().setEnabled(true));
    client = cluster.client();
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @AfterEach
  void nothingIsLeftBehind() {
    cluster.awaitEmpty();
    instance.getMap(JobResult.MAP).clear();
    forgetAll();
  }

  /** Does to all jobs, which have ended, what Jet's clean-up does to the oldest. */
  private static void forgetAll() {
    eventually(
        "Jet knows no job",
        () -> {
          cluster.member(0).getMap(JobRepository.JOB_RESULTS_MAP_NAME).clear();
          return cluster.member(0).getJet().getJobs().isEmpty();
        });
  }

  /**
   * Returns the cluster as seen through a Jet that forgets all jobs as soon as it has found any.
   */
  private Cluster forgetful() {
    UnaryOperator<Object> forget =
        found -> {
          if (found instanceof Job || found instanceof List<?>) {
            forgetAll();
          }
          return found;
        };
    return new Cluster(
        after(
            HazelcastInstance.class,
            instance,
            answer ->
                answer instanceof JetService jet ? after(JetService.class, jet, forget) : answer));
  }

  private static <T> T after(Class<T> type, T target, UnaryOperator<Object> change) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              try {
                return change.apply(method.invoke(target, arguments));
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  /** Runs a job to its end, without the sweep that waiting for it would make. */
  private MatchJob ended(String name) {
    MatchJob job = grid.submit(name, MATRIX, MatchOptions.defaults(), RunOptions.defaults());
    eventually("the job has ended", job::isDone);
    return job;
  }

  @Test
  void aSweepFreesWhatTheJobHeld() {
    ended("swept");
    assertThat(instance.getMap(Maps.LEASES).size()).isOne();
    Sweeper.sweep(forgetful());
    assertThat(instance.getMap(Maps.LEASES).size()).isZero();
  }

  @Test
  void theStatusLeavesItOut() {
    ended("counted");
    assertThat(GridStatus.of(forgetful()).jobs()).isEmpty();
  }

  @Test
  void theListShowsItsResult() {
    ended("listed");
    assertThat(new JobList(forgetful()).all())
        .extracting(Listed::name, Listed::state, Listed::hasResult)
        .containsExactly(tuple("listed", "completed", true));
  }

  @Test
  void cancellingItByNameSaysThatItHasCompleted() {
    ended("cancelled");
    assertThat(new JobList(forgetful()).cancel("cancelled")).isEqualTo("completed");
  }

  @Test
  void itsResultIsFoundByName() {
    ended("found");
    assertThat(MatchGrid.on(forgetful().instance()).job("found").await().optimal()).isTrue();
  }

  @Test
  void handlesOnItStillGiveItsResult() {
    List<MatchJob> handles = List.of(ended("held"), grid.job("held"));
    forgetAll();
    for (MatchJob job : handles) {
      assertThat(job.isDone()).isTrue();
      assertThat(job.progress()).isEmpty();
      job.cancel();
      assertThat(job.await().optimal()).isTrue();
    }
  }

  @Test
  void aLiveAssignmentSaysThatItHasEndedAndClosesAgain() {
    IMap<Integer, double[]> points = instance.getMap("journal-points");
    LiveAssignment live =
        grid.assignment(points, points)
            .between(at -> at, at -> at, Metric.EUCLIDEAN)
            .keepIn(instance.getMap("twins"));
    live.close();
    forgetAll();
    assertThatThrownBy(live::awaitCurrent)
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("has ended");
    live.close();
  }
}
