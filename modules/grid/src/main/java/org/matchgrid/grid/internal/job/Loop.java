package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.Processor;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The program thread's two ends of one execution of the job. */
final class Loop implements AutoCloseable {
  /** Jet makes the vertices apart; this is where the last one finds the first. */
  private static final Map<String, Loop> OPEN = new ConcurrentHashMap<>();

  private final String execution;
  private final int self;
  private final int[] everyone;
  private final Post post;

  private Loop(String execution, int self, int members) {
    this.execution = execution;
    this.self = self;
    everyone = IntStream.range(0, members).toArray();
    post = new Post(self, members);
  }

  /** Returns a name for an execution that no other in this process has. */
  static String execution(String run, Processor.Context context) {
    return run + " " + context.executionId();
  }

  static Loop open(String run, Processor.Context context) {
    Loop loop = new Loop(execution(run, context), context.memberIndex(), context.memberCount());
    OPEN.put(loop.execution, loop);
    return loop;
  }

  /** Passes a parcel on, unless the execution has ended. Any thread may call it. */
  static void deliver(String execution, Parcel parcel) {
    Loop loop = OPEN.get(execution);
    if (loop != null) {
      loop.post.deliver(parcel);
    }
  }

  int members() {
    return everyone.length;
  }

  /** Returns the index of the coordinator among the members. */
  int self() {
    return self;
  }

  Handoff outbox() {
    return post.outbox();
  }

  long bytes() {
    return post.bytes();
  }

  /** Sends a message to every member, and passes on each answer as it comes. */
  void exchange(Serializable message, Consumer<Post.Letter> answers) {
    post.send(message, everyone);
    for (int left = everyone.length; left > 0; left--) {
      answers.accept(post.receive());
    }
  }

  /** Has every member run an errand, and returns the answers in the order of the members. */
  <T extends Serializable> List<T> ask(Errand errand, Class<T> type) {
    Map<Integer, T> answers = new TreeMap<>();
    exchange(errand, letter -> answers.put(letter.from(), type.cast(letter.message())));
    return List.copyOf(answers.values());
  }

  @Override
  public void close() {
    OPEN.remove(execution);
  }
}
