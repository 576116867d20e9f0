package org.matchgrid.cli.internal.output;

/** The statuses with which a command ends. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int REJECTED = 1;
  public static final int BAD_INPUT = 2;
  public static final int TIME_LIMIT = 3;
  public static final int CLUSTER_FAILURE = 4;
  public static final int INTERNAL_ERROR = 70;
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
