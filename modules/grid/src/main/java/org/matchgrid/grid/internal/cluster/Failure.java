package org.matchgrid.grid.internal.cluster;

import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.ClusterException;

/** An exception as plain data, so that it crosses any class filter and arrives as its own kind. */
public record Failure(Kind kind, String message) implements Serializable {
  /** Whose fault it is. */
  public enum Kind {
    INPUT,
    CLUSTER,
    DEFECT
  }

  /** Describes what was thrown on this member. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof InputException) {
      return new Failure(Kind.INPUT, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof ClusterException) {
      return new Failure(Kind.CLUSTER, String.valueOf(thrown.getMessage()));
    }
    if (Faults.isOutOfMemory(thrown)) {
      return new Failure(
          Kind.CLUSTER,
          "a member ran out of its "
              + Heap.megabytes(Runtime.getRuntime().maxMemory())
              + " of heap; raise -Xmx, add members or lower the core limit");
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new Failure(Kind.DEFECT, trace.toString());
  }

  /** Returns the exception to throw on the receiving side. */
  public RuntimeException toException() {
    return switch (kind) {
      case INPUT -> new InputException(message);
      case CLUSTER -> new ClusterException(message);
      case DEFECT -> new IllegalStateException("a member threw " + message);
    };
  }
}
