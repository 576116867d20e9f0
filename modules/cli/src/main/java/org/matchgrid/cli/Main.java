package org.matchgrid.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.matchgrid.cli.internal.Commands;
import org.matchgrid.cli.internal.Interrupts;
import org.matchgrid.cli.internal.run.Rehearser;

/** The {@code matchgrid} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    // With fewer than two common threads, Hazelcast would start a thread for every callback. Only
    // the JVM knows a container's share of processors, and the pool reads this at its first use.
    if (Runtime.getRuntime().availableProcessors() <= 2) {
      System.getProperties()
          .putIfAbsent("java.util.concurrent.ForkJoinPool.common.parallelism", "2");
    }
    Rehearser.anticipate(arguments);
    Interrupts interrupts = Interrupts.install();
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
    interrupts.exit(Commands.run(out, err, arguments));
  }
}
