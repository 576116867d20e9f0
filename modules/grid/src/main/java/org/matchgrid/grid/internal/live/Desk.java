package org.matchgrid.grid.internal.live;

import com.hazelcast.core.HazelcastInstance;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * Where callers meet the keeper of one execution of a job. A caller draws a ticket, and the keeper
 * serves every ticket that was drawn before it began a turn. So nothing is stored in the cluster,
 * and after a restart the caller just draws again. Thread-safe.
 */
final class Desk {
  private static final Map<String, Desk> OPEN = new ConcurrentHashMap<>();

  /** What a caller wants besides a current map. Each includes those before it. */
  enum Want {
    NOTHING,
    FAULTS,
    PROOF
  }

  /** An entry that is set aside, with its key in Hazelcast's serialised form. */
  record Fault(boolean row, byte[] key, String cause) implements Serializable {}

  /** A place in the queue of one execution. */
  record Ticket(long execution, long number) implements Serializable {
    static final Ticket NONE = new Ticket(0, 0);
  }

  /** The tickets up to a number, and the most that any of them wants. */
  record Turn(long number, boolean awaited, Want want) {}

  /**
   * A member's reply.
   *
   * @param ticket null if the keeper is not on this member
   */
  record Answer(
      @Nullable Ticket ticket,
      boolean served,
      List<Fault> faults,
      @Nullable AssignmentSummary summary,
      @Nullable Failure failure)
      implements Serializable {}

  /** Waits a short while to be served, as it holds one of the executor's threads. */
  record Question(long job, Ticket ticket, Want want, long millis) implements MemberTask<Answer> {
    @Override
    public Answer run(HazelcastInstance member) {
      Desk desk = OPEN.get(name(member, job));
      return desk == null ? new Answer(null, false, List.of(), null, null) : desk.answer(this);
    }
  }

  private final String name;
  private final long execution;
  private long drawn;
  private long served;
  private long faultsWanted;
  private long proofWanted;
  private List<Fault> faults = List.of();
  private @Nullable AssignmentSummary summary;
  private @Nullable Failure failure;
  private long failed;
  private boolean closed;
  private volatile long lastAsked = System.nanoTime();
  private final Bell bell = new Bell();

  Desk(HazelcastInstance member, long job, long execution) {
    name = name(member, job);
    this.execution = execution;
  }

  /** Several members may share a process. */
  private static String name(HazelcastInstance member, long job) {
    return member.getName() + "/" + job;
  }

  /** Returns the bell that rings when a ticket is drawn. */
  Bell bell() {
    return bell;
  }

  void open() {
    OPEN.put(name, this);
  }

  synchronized void close() {
    OPEN.remove(name, this);
    closed = true;
    notifyAll();
  }

  long secondsUnasked() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastAsked);
  }

  private synchronized Answer answer(Question question) {
    lastAsked = System.nanoTime();
    long number = question.ticket().number();
    Want want = question.want();
    if (question.ticket().execution() != execution) {
      number = ++drawn;
      faultsWanted = want == Want.NOTHING ? faultsWanted : number;
      proofWanted = want == Want.PROOF ? number : proofWanted;
      bell.ring();
    }
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(question.millis());
    try {
      while (served < number && failed < number && !closed && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
    boolean done = served >= number;
    return new Answer(
        new Ticket(execution, number),
        done,
        done && want == Want.FAULTS ? faults : List.of(),
        summary,
        !done && failed >= number ? failure : null);
  }

  synchronized Turn beginTurn() {
    Want want =
        proofWanted > served ? Want.PROOF : faultsWanted > served ? Want.FAULTS : Want.NOTHING;
    return new Turn(drawn, drawn > served, want);
  }

  /** Serves the tickets up to a number. What is null stays as it was. */
  synchronized void serve(
      long number, @Nullable List<Fault> nextFaults, @Nullable AssignmentSummary nextSummary) {
    served = number;
    faults = nextFaults == null ? faults : nextFaults;
    summary = nextSummary == null ? summary : nextSummary;
    notifyAll();
  }

  /** Fails the tickets up to a number that are not served. */
  synchronized void fail(long number, Failure why) {
    failed = number;
    failure = why;
    notifyAll();
  }
}
