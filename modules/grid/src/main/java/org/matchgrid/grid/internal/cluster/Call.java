package org.matchgrid.grid.internal.cluster;

import com.hazelcast.core.EntryView;
import com.hazelcast.map.IMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.ClusterException;

/**
 * A request to the cluster that is under way. It is sent again if a member leaves, so it must be
 * safe to run twice. Waiting for it ends in an answer, a {@link ClusterException} or, if the thread
 * is interrupted, a cancellation: never in a hang.
 *
 * @param <T> the answer
 */
public final class Call<T extends @Nullable Object> {
  /** How long a cluster may be silent; well above the time it takes to give up on a member. */
  public static final long PATIENCE_SECONDS = Long.getLong("matchgrid.patienceSeconds", 60);

  private static final long RETRY_MILLIS = 200;

  /** A majority that is regrouping can refuse for a moment too; a minority outlasts these 8 s. */
  private static final int MOST_REFUSALS = 40;

  private static final long TIDY_SECONDS = 5;

  private final Supplier<Future<T>> request;
  private Future<T> answer;

  private Call(Supplier<Future<T>> request) {
    this.request = request;
    answer = send(request);
  }

  /** Sends a request. */
  public static <T extends @Nullable Object> Call<T> start(Supplier<Future<T>> request) {
    return new Call<>(request);
  }

  /** Sends one of a map's asynchronous requests. */
  public static <T extends @Nullable Object> Call<T> async(Supplier<CompletionStage<T>> request) {
    return start(() -> request.get().toCompletableFuture());
  }

  /** Asks a map's owner for a value, which may be null; {@code get} could ask a near cache. */
  public static <K, V> Call<@Nullable V> read(Supplier<IMap<K, V>> map, K key) {
    Callable<@Nullable V> request =
        () -> {
          EntryView<K, V> entry = map.get().getEntryView(key);
          return entry == null ? null : entry.getValue();
        };
    return start(() -> Threads.pool().submit(request));
  }

  /** Waits for a request that Hazelcast offers only as a blocking method. */
  public static <T> T blocking(Callable<T> request) {
    return start(() -> Threads.pool().submit(request)).join();
  }

  /**
   * Frees something, even on an interrupted thread. It waits only briefly and reports no failure,
   * which would hide an earlier one: whatever stays behind goes when its lease has run out.
   */
  public static void tidy(Runnable work) {
    boolean interrupted = Thread.interrupted();
    try {
      CompletableFuture.runAsync(work, Threads.pool())
          .exceptionally(failure -> null)
          .completeOnTimeout(null, TIDY_SECONDS, TimeUnit.SECONDS)
          .join();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Waits for the answer. */
  public T join() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    int refusals = 0;
    while (true) {
      try {
        return answer.get(Math.max(1, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      } catch (TimeoutException e) {
        throw new ClusterException(
            "the cluster has not answered for " + PATIENCE_SECONDS + " s", e);
      } catch (ExecutionException | RuntimeException e) {
        boolean again = Faults.isRefusal(e) ? ++refusals < MOST_REFUSALS : Faults.passes(e);
        if (!again || System.nanoTime() - deadline > 0) {
          throw Faults.explained(e);
        }
      }
      Threads.pause(RETRY_MILLIS);
      answer = send(request);
    }
  }

  private static <T extends @Nullable Object> Future<T> send(Supplier<Future<T>> request) {
    try {
      return request.get();
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }
}
