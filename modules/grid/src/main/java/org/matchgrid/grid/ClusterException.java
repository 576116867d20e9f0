package org.matchgrid.grid;

/**
 * The cluster cannot do the work: it is out of reach, too small, wrongly set up, or has lost data.
 * The message is one line that names the cause.
 */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public ClusterException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user and the failure behind it. */
  public ClusterException(String message, Throwable cause) {
    super(message, cause);
  }
}
