package org.matchgrid.cli.internal;

/** The statuses with which a command ends. */
final class ExitStatus {
  static final int DONE = 0;
  static final int REJECTED = 1;
  static final int BAD_INPUT = 2;
  static final int TIME_LIMIT = 3;
  static final int CLUSTER_FAILURE = 4;
  static final int INTERNAL_ERROR = 70;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
