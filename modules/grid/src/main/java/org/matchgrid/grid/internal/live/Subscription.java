package org.matchgrid.grid.internal.live;

import com.hazelcast.map.IMap;
import com.hazelcast.map.listener.MapListener;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Threads;

/**
 * A listener on a map, which is removed whenever its owner is interrupted.
 *
 * <p>Hazelcast registers a listener on one member after another, which takes long while one of them
 * is dying. If the caller is interrupted meanwhile, the registration goes on, but nobody gets the
 * id that removes it. So both steps run on a thread that is never interrupted.
 */
final class Subscription implements AutoCloseable {
  private final IMap<?, ?> map;
  private final CompletableFuture<UUID> registration;

  /** Returns when every member knows the listener. Its events carry no values. */
  Subscription(IMap<?, ?> map, MapListener listener) {
    this.map = map;
    registration =
        CompletableFuture.supplyAsync(() -> map.addEntryListener(listener, false), Threads.pool());
    try {
      registration.get();
    } catch (InterruptedException e) {
      close();
      throw Threads.interrupted();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    }
  }

  @Override
  public void close() {
    Call.tidy(() -> map.removeEntryListener(registration.join()));
  }
}
