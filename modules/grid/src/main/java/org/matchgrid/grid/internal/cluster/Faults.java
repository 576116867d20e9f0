package org.matchgrid.grid.internal.cluster;

import com.hazelcast.client.HazelcastClientNotActiveException;
import com.hazelcast.client.HazelcastClientOfflineException;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.core.OperationTimeoutException;
import com.hazelcast.nio.serialization.HazelcastSerializationException;
import com.hazelcast.spi.exception.RetryableException;
import com.hazelcast.spi.exception.TargetDisconnectedException;
import com.hazelcast.splitbrainprotection.SplitBrainProtectionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.ClusterException;

/** Tells Hazelcast's passing faults from its lasting ones, and puts those in the user's terms. */
public final class Faults {
  private static final int DEEPEST = 16;

  private Faults() {}

  /** Returns whether the same request may succeed once the members have regrouped. */
  public static boolean passes(Throwable failure) {
    for (Throwable cause : causes(failure)) {
      if (cause instanceof ClusterException
          || cause instanceof HazelcastSerializationException
          || cause instanceof HazelcastClientNotActiveException) {
        return false;
      }
      if (cause instanceof RetryableException
          || cause instanceof TargetDisconnectedException
          || cause instanceof HazelcastClientOfflineException
          || cause instanceof OperationTimeoutException
          || cause instanceof IOException) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a member's own request failed because members come or go, itself included. */
  public static boolean regroups(Throwable failure) {
    return passes(failure)
        || causes(failure).stream().anyMatch(HazelcastInstanceNotActiveException.class::isInstance);
  }

  /** Returns whether a lack of heap began a failure; closing a resource can wrap it in another. */
  static boolean isOutOfMemory(Throwable failure) {
    return causes(failure).stream().anyMatch(OutOfMemoryError.class::isInstance);
  }

  /** Returns the exception that the caller should see. */
  public static RuntimeException explained(Throwable failure) {
    for (Throwable cause : causes(failure)) {
      if (cause instanceof InputException
          || cause instanceof ClusterException
          || cause instanceof CancellationException) {
        return (RuntimeException) cause;
      }
      String advice = advice(cause);
      if (!advice.isEmpty()) {
        return new ClusterException(advice, failure);
      }
    }
    return new ClusterException("the cluster failed: " + rootCause(failure), failure);
  }

  /** Returns one line on what began a failure. */
  public static String rootCause(Throwable failure) {
    List<Throwable> causes = causes(failure);
    Throwable root = causes.get(causes.size() - 1);
    String message = root.getMessage();
    return message == null ? root.toString() : message.lines().findFirst().orElse("");
  }

  /** Returns whether a member refused because it sees too few others. */
  static boolean isRefusal(Throwable failure) {
    return causes(failure).stream().anyMatch(SplitBrainProtectionException.class::isInstance);
  }

  private static String advice(Throwable cause) {
    if (cause instanceof SplitBrainProtectionException) {
      return "too few members are in touch, so this part of the cluster refuses to answer;"
          + " start the others or mend the network";
    }
    if (cause instanceof HazelcastClientNotActiveException) {
      return "the connection to the cluster is lost";
    }
    if (cause instanceof HazelcastInstanceNotActiveException) {
      return "the Hazelcast member has been shut down";
    }
    if (cause instanceof OutOfMemoryError) {
      return "a member or this process ran out of heap; raise -Xmx or add members";
    }
    if (cause instanceof ClassNotFoundException) {
      return "a member lacks the class "
          + cause.getMessage()
          + "; put matchgrid's jars on the class path of every member";
    }
    if (cause instanceof SecurityException
        && String.valueOf(cause.getMessage()).contains("class")) {
      return cause.getMessage()
          + " The whitelist of hazelcast.serialization.java-serialization-filter must admit it, and"
          + " the prefix org.matchgrid., on every member and client";
    }
    return "";
  }

  /** Returns a failure and its causes, outermost first. */
  public static List<Throwable> causes(Throwable failure) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable t = failure; t != null && causes.size() < DEEPEST; t = t.getCause()) {
      causes.add(t);
    }
    return causes;
  }
}
