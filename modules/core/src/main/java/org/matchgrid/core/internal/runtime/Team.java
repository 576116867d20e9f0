package org.matchgrid.core.internal.runtime;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that stay awake between parallel steps, for steps that are shorter than waking a thread.
 * A part goes to the same thread each time, so its data stays in that cache; but any thread takes a
 * part that has not begun, so a helper that is late or absent delays nobody.
 *
 * <p>A team has no threads of its own: its whole life is one {@link Control#parallel} loop.
 */
public final class Team {
  /** The team of one part, which any thread may lead at any time. */
  public static final Team ALONE = new Team(1);

  private static final int SPINS = 1 << 10;
  private static final int YIELDS = 1 << 13;
  private static final long NAP_NANOS = 50_000;

  private final int parts;
  private volatile @Nullable Step step;
  private volatile @Nullable Throwable failure;
  private volatile boolean over;

  private record Step(IntConsumer work, AtomicIntegerArray begun, AtomicInteger unfinished) {}

  private Team(int parts) {
    this.parts = parts;
  }

  /** Runs the leader's code, which alone may call the team, on one of the control's threads. */
  public static void lead(int parts, Control control, Consumer<Team> leader) {
    Team team = new Team(parts);
    control.parallel(
        parts,
        part -> {
          if (part > 0) {
            team.help(part);
            return;
          }
          try {
            leader.accept(team);
          } finally {
            team.over = true;
          }
        });
  }

  /**
   * Does the work for each part and waits for all; on the leader alone unless it is to be shared.
   */
  public void forParts(boolean shared, IntConsumer work) {
    if (!shared || parts == 1) {
      for (int part = 0; part < parts; part++) {
        work.accept(part);
      }
      return;
    }
    Step now = new Step(work, new AtomicIntegerArray(parts), new AtomicInteger(parts));
    step = now;
    join(now, 0);
    for (long waits = 0; now.unfinished.get() > 0; waits++) {
      pause(waits);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help(int ownPart) {
    for (long waits = 0; !over; waits++) {
      Step now = step;
      if (now != null && now.begun.get(ownPart) == 0) {
        join(now, ownPart);
        waits = 0;
      }
      pause(waits);
    }
  }

  private void join(Step now, int firstPart) {
    for (int k = 0; k < parts; k++) {
      int part = (firstPart + k) % parts;
      if (now.begun.get(part) == 0 && now.begun.compareAndSet(part, 0, 1)) {
        try {
          now.work.accept(part);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        now.unfinished.decrementAndGet();
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yielding only helps where threads outnumber cores.
  private static void pause(long waits) {
    if (waits < SPINS) {
      Thread.onSpinWait();
    } else if (waits < YIELDS) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }
}
