package org.matchgrid.bench;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.matchgrid.core.assign.AssignmentSummary;

/** Prints the figures of the live benchmarks, a name and a value a line, and checks answers. */
final class Figures {
  private Figures() {}

  static void print(String name, double value) {
    System.out.println(name + "\t" + value);
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double quantile(DoubleList values, double share) {
    double[] sorted = values.doubleStream().sorted().toArray();
    return sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
  }

  /** Ends the benchmark unless an answer is proved and agrees with another's. */
  static void requireSame(AssignmentSummary ours, long pairs, double objective, double share) {
    if (!ours.optimal()
        || ours.matched() != pairs
        || Math.abs(ours.objective() - objective) > share * objective) {
      throw new IllegalStateException(ours + " is not " + pairs + " pairs for " + objective);
    }
  }
}
