package org.matchgrid.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.matchgrid.cli.internal.Commands;
import org.matchgrid.cli.internal.Interrupts;

/** The {@code matchgrid} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    Interrupts interrupts = Interrupts.install();
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
    interrupts.exit(Commands.run(out, err, arguments));
  }
}
