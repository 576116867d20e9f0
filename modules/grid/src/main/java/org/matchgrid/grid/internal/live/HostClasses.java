package org.matchgrid.grid.internal.live;

import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Faults;

/** Explains failures that may come from the host's own classes. */
final class HostClasses {
  private HostClasses() {}

  /** Returns an exception that says what failed, why, and which setting mends it. */
  static ClusterException explained(String what, Throwable failure) {
    String advice = "";
    for (Throwable cause : Faults.causes(failure)) {
      if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
        advice = "; put the application's classes on the class path of every member";
      } else if (cause instanceof SecurityException) {
        advice =
            "; admit the application's package in the whitelist of"
                + " hazelcast.serialization.java-serialization-filter on every member";
      } else if (String.valueOf(cause.getMessage()).contains("zero configuration Compact")) {
        advice =
            "; register a serialiser, or admit the application's package in the whitelist of"
                + " hazelcast.serialization.compact-serialization.zero-config-filter";
      }
    }
    return new ClusterException(what + ": " + Faults.rootCause(failure) + advice, failure);
  }
}
