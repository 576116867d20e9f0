package org.matchgrid.grid.internal.job;

import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.matchgrid.grid.internal.cluster.Threads;

/** The program thread's two ends of one execution of the job. Thread-safe. */
final class Loop implements AutoCloseable {
  /** Jet makes the vertices apart; this is where the last one finds the first. */
  private static final Map<Key, Loop> OPEN = new ConcurrentHashMap<>();

  private record Key(String run, long execution) {}

  private final Key key;
  private final int members;
  private final Handoff steps = new Handoff();
  private final BlockingQueue<Parcel> replies = new LinkedBlockingQueue<>();

  private Loop(Key key, int members) {
    this.key = key;
    this.members = members;
  }

  static Loop open(String run, long execution, int members) {
    Loop loop = new Loop(new Key(run, execution), members);
    OPEN.put(loop.key, loop);
    return loop;
  }

  /** Passes a reply on, unless the execution has ended. */
  static void deliver(String run, long execution, Parcel reply) {
    Loop loop = OPEN.get(new Key(run, execution));
    if (loop != null) {
      loop.replies.add(reply);
    }
  }

  int members() {
    return members;
  }

  Handoff steps() {
    return steps;
  }

  /** Waits for a reply. If a member is lost Jet ends the execution, which interrupts the wait. */
  Parcel nextReply() {
    try {
      return replies.take();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  @Override
  public void close() {
    OPEN.remove(key);
  }
}
