package org.matchgrid.grid.internal.cluster;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import com.hazelcast.map.IMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.format.Wire;

/** A member's or client's way to the maps and to the other members. Thread-safe. */
public record Cluster(HazelcastInstance instance) {
  private static final String EXECUTOR = "matchgrid.tasks";

  /** Returns a member's address as users write it. */
  public static String address(Member member) {
    return member.getAddress().getHost() + ":" + member.getAddress().getPort();
  }

  /** Throws, naming the setting, if a member has Jet switched off. */
  public static void requireJet(HazelcastInstance member) {
    if (!member.getConfig().getJetConfig().isEnabled()) {
      throw new ClusterException(
          "the member "
              + address(member.getCluster().getLocalMember())
              + " has Jet switched off; set hazelcast.jet.enabled to true, or call"
              + " config.getJetConfig().setEnabled(true), on every member");
    }
  }

  /** Makes the members ready for the grid, or says which setting is in the way. */
  public void prepare() {
    askAll(new Prepare());
  }

  /** Returns the members that hold data. */
  public List<Member> members() {
    try {
      return instance.getCluster().getMembers().stream().filter(m -> !m.isLiteMember()).toList();
    } catch (RuntimeException e) {
      throw Faults.explained(e);
    }
  }

  /** Returns whether anybody has yet stored or solved something here. */
  public boolean isInUse() {
    return Call.blocking(instance::getDistributedObjects).stream()
        .anyMatch(object -> object.getName().equals(Maps.LEASES));
  }

  /** Returns a map. It may block, so use it within a {@link Call}. */
  public <K, V> IMap<K, V> map(String name) {
    return instance.getMap(name);
  }

  /** Runs a task on every member that holds data, and leaves out those that leave meanwhile. */
  public <T extends Serializable> List<T> askAll(MemberTask<T> task) {
    List<Call<byte[]>> calls = new ArrayList<>();
    for (Member member : members()) {
      calls.add(
          Call.start(
              () ->
                  members().contains(member)
                      ? aside(() -> executor().submitToMember(new MemberTask.Carrier(task), member))
                      : CompletableFuture.completedFuture(new byte[0])));
    }
    return calls.stream()
        .map(Call::join)
        .filter(bytes -> bytes.length > 0)
        .map(bytes -> answer(task, bytes))
        .toList();
  }

  /** Starts a task on the member that owns a key; the supplier waits for its answer. */
  public <T extends Serializable> Supplier<T> askOwner(Object key, MemberTask<T> task) {
    Call<byte[]> call =
        Call.start(
            () -> aside(() -> executor().submitToKeyOwner(new MemberTask.Carrier(task), key)));
    return () -> answer(task, call.join());
  }

  /** Hazelcast swallows the interruption of a thread that submits a task, and drops the task. */
  private static Future<byte[]> aside(Supplier<Future<byte[]>> submit) {
    return Threads.pool().submit(() -> submit.get().get());
  }

  private IExecutorService executor() {
    return instance.getExecutorService(EXECUTOR);
  }

  @SuppressWarnings({"unchecked", "UnusedVariable"}) // The task made the bytes, and types them.
  private static <T extends Serializable> T answer(MemberTask<T> task, byte[] bytes) {
    Serializable answer = Wire.read(bytes, Serializable.class);
    if (answer instanceof Failure failure) {
      throw failure.toException();
    }
    return (T) answer;
  }
}
