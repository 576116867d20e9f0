package org.matchgrid.bench;

import java.nio.file.Path;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.io.MatrixFiles;

/** Counts the work of an exact solve with nothing gathered, on {@link SimulatedMembers}. */
public final class ScalingBenchmark {
  private ScalingBenchmark() {}

  /**
   * Takes a file and numbers of members. For each number it prints the rows, the entries, the
   * supersteps, the passes of all members and of the busiest, the seconds of the coordinator and of
   * the slowest member, and the bytes sent.
   */
  public static void main(String[] arguments) {
    SparseMatrix matrix = MatrixFiles.read(Path.of(arguments[0])).sparse();
    double pass = matrix.entries() + 4.0 * matrix.rows();
    for (int k = 1; k < arguments.length; k++) {
      SimulatedMembers members = new SimulatedMembers(Integer.parseInt(arguments[k]));
      RunOptions run = RunOptions.defaults().withEngine(members).withThreads(1).withCoreLimit(0);
      Matching result = Matchings.match(matrix, MatchOptions.defaults(), run);
      if (!Verifier.verify(matrix, MatchOptions.defaults(), result).proved()) {
        throw new IllegalStateException(arguments[0] + " was not proved");
      }
      RunCosts costs = (RunCosts) result.report();
      System.out.println(
          String.join(
              "\t",
              Integer.toString(matrix.rows()),
              Long.toString(matrix.entries()),
              Long.toString(costs.supersteps()),
              Double.toString(costs.scanned() / pass),
              Double.toString(costs.scannedByBusiest() / pass),
              Double.toString(members.coordinatorNanos / 1e9),
              Double.toString(members.slowestNanos / 1e9),
              Long.toString(costs.bytesSent())));
    }
  }
}
