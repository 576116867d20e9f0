package org.matchgrid.grid.internal.live;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.logging.ILogger;
import com.hazelcast.map.IMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Faults;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.live.Ledger.Item;

/**
 * The work of an assignment's job, on one thread of one member: read both maps, solve and write;
 * then, turn after turn, read the journals, repair and write what changed.
 *
 * <p>It has one way to recover. After a missed event, a lost member or any failure it reads all
 * three maps afresh and repairs the differences, and a restarted job does the same from nothing. So
 * the job needs no snapshot, and any step may run twice.
 */
final class Keeper {
  /** How long an event whose announcement was dropped can wait. */
  private static final long SURVEY_MILLIS = 2000;

  private static final long RETRY_MILLIS = 500;
  private static final int MOST_WARNINGS = 10;

  private final Plan plan;
  private final Rules rules;
  private final HazelcastInstance member;
  private final Internals internals;
  private final Ledger ledger;
  private final Desk desk;
  private final ILogger log;

  private volatile boolean stopped;
  private boolean restored;
  private Desk.Turn turn = new Desk.Turn(0, false, Desk.Want.NOTHING);
  private String lastTrouble = "";

  Keeper(Plan plan, HazelcastInstance member, Desk desk, ILogger log) {
    this.plan = plan;
    this.member = member;
    this.desk = desk;
    this.log = log;
    rules = plan.rulesOn(member);
    internals = new Internals(member);
    ledger = new Ledger(rules, internals::identity);
  }

  /** Makes {@link #run} return soon, and write no more. Interrupt its thread too. */
  void stop() {
    stopped = true;
  }

  /** Works until it is stopped or, if it does not follow the maps, has an answer. */
  void run() {
    while (!stopped && member.getLifecycleService().isRunning()) {
      try {
        turn = desk.beginTurn();
        if (!plan.follow()) {
          solveOnce();
          return;
        }
        follow();
      } catch (RuntimeException e) {
        if (stopped || (!Faults.regroups(e) && !report(e))) {
          return;
        }
        desk.bell().await(RETRY_MILLIS);
      }
    }
  }

  /** Tells the callers of a failure, and returns whether to try again. */
  private boolean report(RuntimeException thrown) {
    Failure failure =
        Failure.of(
            thrown instanceof InputException
                ? thrown
                : HostClasses.explained(plan.jobName() + " cannot use its maps", thrown));
    if (plan.follow() && !failure.message().equals(lastTrouble)) {
      log.warning(failure.message() + "; it keeps trying", thrown);
    }
    lastTrouble = failure.message();
    desk.fail(plan.follow() ? turn.number() : Long.MAX_VALUE, failure);
    return plan.follow();
  }

  private void solveOnce() {
    Map<Item, List<Item>> held = readAfresh();
    ledger.solveOrFail();
    AssignmentSummary summary = ledger.summary();
    result().reconcile(held, ledger.pairs());
    desk.serve(Long.MAX_VALUE, null, summary);
  }

  /** Returns when the maps must be read afresh. */
  private void follow() {
    Set<Member> members = Set.copyOf(member.getCluster().getMembers());
    List<IMap<?, ?>> maps = maps();
    try (Feed rows = new Feed(internals, plan.rows(), rules.rows(), desk.bell()::ring);
        Feed columns = new Feed(internals, plan.columns(), rules.columns(), desk.bell()::ring)) {
      Map<Item, List<Item>> held = readAfresh();
      // The maps may be ahead of the first events, and those alone would turn an entry back.
      drain(rows, columns, true);
      repair();
      result().reconcile(held, ledger.pairs());
      long surveyed = System.nanoTime();
      // A journal's backup need not number its events as the lost member did.
      while (member.getCluster().getMembers().containsAll(members)) {
        serve();
        desk.bell().await(SURVEY_MILLIS / 2);
        turn = desk.beginTurn();
        boolean survey =
            turn.awaited()
                || TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - surveyed) > SURVEY_MILLIS;
        surveyed = survey ? System.nanoTime() : surveyed;
        drain(rows, columns, survey);
        if (rows.missed() || columns.missed() || maps.stream().anyMatch(this::isDestroyed)) {
          log.info(plan.jobName() + " has missed events, and reads its maps afresh");
          return;
        }
        Map<Item, List<Item>> changes = repair();
        result().write(changes);
      }
    }
  }

  private List<IMap<?, ?>> maps() {
    return Stream.of(plan.rows(), plan.columns(), plan.result())
        .<IMap<?, ?>>map(member::getMap)
        .toList();
  }

  /**
   * Such a map has lost its entries, its journal and its listeners. Its proxy is gone by the time
   * that {@code destroy} returns, whereas the event may come after a caller's ticket.
   */
  @SuppressWarnings("ReferenceEquality") // Proxies of one name are equal.
  private boolean isDestroyed(IMap<?, ?> map) {
    return member.getMap(map.getName()) != map;
  }

  /** Notes every entry of the two maps, and returns the pairs that the result map holds. */
  private Map<Item, List<Item>> readAfresh() {
    ledger.noteAll(true, member.getMap(plan.rows()).project(new Describer(rules.rows())));
    ledger.noteAll(false, member.getMap(plan.columns()).project(new Describer(rules.columns())));
    Map<Item, List<Item>> held = result().read(ledger);
    if (!restored) {
      held.forEach((row, columns) -> columns.forEach(column -> ledger.restore(row, column)));
      restored = true;
    }
    return held;
  }

  private void drain(Feed rows, Feed columns, boolean survey) {
    if (survey) {
      rows.survey();
      columns.survey();
    }
    boolean moreRows = rows.drain(fact -> ledger.note(true, fact));
    boolean moreColumns = columns.drain(fact -> ledger.note(false, fact));
    if (moreRows || moreColumns || rows.missed() || columns.missed()) {
      desk.bell().ring();
    }
  }

  private Map<Item, List<Item>> repair() {
    Map<Item, List<Item>> changes = ledger.repair();
    List<String> faults = ledger.takeNewFaults();
    faults.stream().limit(MOST_WARNINGS).forEach(fault -> log.warning("set aside: " + fault));
    if (faults.size() > MOST_WARNINGS) {
      log.warning("set aside: " + (faults.size() - MOST_WARNINGS) + " more");
    }
    return changes;
  }

  private ResultMap result() {
    if (stopped) {
      throw Threads.interrupted();
    }
    return new ResultMap(member.getMap(plan.result()), rules.rows().mayHaveSeveral());
  }

  private void serve() {
    lastTrouble = "";
    if (turn.want() == Desk.Want.NOTHING) {
      desk.serve(turn.number(), null, null);
      return;
    }
    List<Desk.Fault> faults = new ArrayList<>();
    ledger
        .faults()
        .forEach(
            (item, cause) ->
                faults.add(new Desk.Fault(item.row(), internals.bytes(item.key()), cause)));
    desk.serve(turn.number(), faults, turn.want() == Desk.Want.PROOF ? ledger.summary() : null);
  }
}
