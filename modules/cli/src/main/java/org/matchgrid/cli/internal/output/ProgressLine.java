package org.matchgrid.cli.internal.output;

import java.io.PrintWriter;
import org.matchgrid.core.ProgressListener;

/** Shows the progress of long work on one line of a terminal, and clears it at the end. */
public final class ProgressLine implements ProgressListener, AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;

  /** The launcher sets it when standard error is a terminal, which Java cannot find out. */
  private final boolean terminal = Boolean.getBoolean("matchgrid.progress");

  private final long started = System.nanoTime();
  private final PrintWriter err;
  private int width;

  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void progress(String phase, long done, long total) {
    long elapsed = System.nanoTime() - started;
    if (terminal && elapsed >= QUIET_NANOS) {
      String share = Words.number(done) + (total > 0 ? " of " + Words.number(total) : "");
      show(phase + ": " + share + " (" + elapsed / 1_000_000_000 + " s)");
    }
  }

  @Override
  public synchronized void close() {
    if (width > 0) {
      show("");
    }
  }

  private void show(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
    err.flush();
    width = text.length();
  }
}
