package org.matchgrid.cli.internal.run;

import java.io.File;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;

/**
 * Plays a {@link Rehearsal} on a thread of its own while the options and a large file are read, so
 * that the JVM has compiled the solver by the time that it is needed. Nothing waits for it.
 */
public final class Rehearser extends Thread {
  /** Smaller files are read and solved before a rehearsal has done any good. */
  private static final long LEAST_BYTES = 1 << 17;

  private static final int ROUNDS = 40;

  /** The JIT belongs to the process, so a process has one rehearser. */
  private static @Nullable Rehearser playing;

  private final Rehearsal rehearsal;

  private Rehearser(Rehearsal rehearsal) {
    super("matchgrid-rehearsal");
    this.rehearsal = rehearsal;
    setDaemon(true);
  }

  /** Starts on a guess, if a command line begins with a solving command and its file. */
  public static void anticipate(String... arguments) {
    if (arguments.length < 2 || !Set.of("match", "assign").contains(arguments[0])) {
      return;
    }
    Rehearsal wanted =
        arguments[0].equals("match") ? Rehearsal.MATCH : Rehearsal.ofCosts(arguments[1]);
    for (String argument : arguments) {
      if (argument.startsWith("--cluster")) {
        return;
      }
      if (argument.startsWith("--embedded=") && !argument.equals("--embedded=1")) {
        wanted = Rehearsal.MATCH_ON_MEMBERS;
      }
    }
    play(wanted, arguments[1]);
  }

  /** Turns to a rehearsal, if that is worth it for a file. */
  static synchronized void play(Rehearsal wanted, String file) {
    if (playing != null && playing.rehearsal == wanted) {
      return;
    }
    end();
    if (Runtime.getRuntime().availableProcessors() > 1 && new File(file).length() >= LEAST_BYTES) {
      playing = new Rehearser(wanted);
      playing.start();
    }
  }

  /** Ends any rehearsal. */
  static synchronized void end() {
    if (playing != null) {
      playing.interrupt();
      playing = null;
    }
  }

  @Override
  public void run() {
    Runnable round = rehearsal.rounds(RunOptions.defaults().withThreads(1));
    try {
      for (int k = 0; k < ROUNDS && !isInterrupted(); k++) {
        round.run();
      }
    } catch (CancellationException | OutOfMemoryError expected) {
      // The real solve has begun, or the reader has filled the heap and will say so itself.
    }
  }
}
