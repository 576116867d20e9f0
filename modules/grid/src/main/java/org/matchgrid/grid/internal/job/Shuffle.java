package org.matchgrid.grid.internal.job;

import com.hazelcast.jet.core.Processor;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.matchgrid.core.internal.runtime.Superstep;

/**
 * A member's part in reducing replies by column. It sends each range of columns to the member that
 * merges it, and merges its own. The worker's thread calls it; Jet's threads deliver and emit.
 */
final class Shuffle {
  /** Jet makes the vertices apart; this is where a member's two find each other. */
  private static final Map<String, Shuffle> OPEN = new ConcurrentHashMap<>();

  private final String key;
  private final int members;
  private final Post post;
  private final Handoff merged = new Handoff();

  /** For each range of columns, a partition of the member that merges it. */
  private final int[] addresses;

  private final int own;

  private Shuffle(String key, Processor.Context context) {
    this.key = key;
    members = context.memberCount();
    post = Post.oneWay(context.memberIndex());
    addresses =
        context.partitionAssignment().values().stream()
            .flatMapToInt(partitions -> Arrays.stream(partitions).min().stream())
            .sorted()
            .toArray();
    own =
        Arrays.binarySearch(addresses, Arrays.stream(context.memberPartitions()).min().orElse(-1));
  }

  static Shuffle open(String run, Processor.Context context) {
    String name = Loop.execution(run, context) + " " + context.memberIndex();
    return OPEN.computeIfAbsent(name, key -> new Shuffle(key, context));
  }

  /** Returns the ends of the edge between the members. */
  Post post() {
    return post;
  }

  /** Returns the way from the reducing vertex to the coordinator. */
  Handoff merged() {
    return merged;
  }

  /** Trades parts with all members, and returns what this one's columns come to. */
  @SuppressWarnings("unchecked") // The step made the replies.
  <R extends Serializable> Reply reduce(Superstep<?, R> step, Reply reply) {
    R value = (R) reply.value();
    List<R> parts = value == null ? List.of() : step.split(value, addresses.length);
    long before = post.bytes();
    for (int k = 0; k < addresses.length; k++) {
      if (k != own) {
        post.sendOneWay(
            parts.isEmpty() ? Reply.NO_BLOCKS : new Reply(parts.get(k), true, 0), addresses[k]);
      }
    }
    long sent = post.bytes() - before;
    R sum = parts.isEmpty() || own < 0 ? null : parts.get(own);
    for (int left = own < 0 ? 0 : members - 1; left > 0; left--) {
      R part = (R) ((Reply) post.receive().message()).value();
      if (part != null) {
        sum = sum == null ? part : step.merge(sum, part);
      }
    }
    return new Reply(sum, reply.whole(), sent);
  }

  void close() {
    OPEN.remove(key);
  }
}
