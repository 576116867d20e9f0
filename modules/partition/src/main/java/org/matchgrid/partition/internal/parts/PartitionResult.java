package org.matchgrid.partition.internal.parts;

import java.util.Arrays;
import org.matchgrid.core.RunReport;
import org.matchgrid.partition.Partition;

/** The one implementation of {@link Partition}. */
public record PartitionResult(
    int[] part, long[] weights, long volume, long weightLimit, RunReport report)
    implements Partition {

  /** Returns the result of the best try. */
  public static PartitionResult of(Problem problem, int parts, Candidate best, RunReport report) {
    long[] weights = problem.graph().partWeights(best.partOfVertex(), parts);
    return new PartitionResult(
        best.partOfVertex(), weights, best.volume(), problem.limit(), report);
  }

  @Override
  public int[] partOfVertex() {
    return part.clone();
  }

  @Override
  public int parts() {
    return weights.length;
  }

  @Override
  public long[] partWeights() {
    return weights.clone();
  }

  @Override
  public double imbalance() {
    double total = (double) Arrays.stream(weights).sum();
    double heaviest = (double) Arrays.stream(weights).max().orElse(0);
    return total == 0 ? 0 : (heaviest * weights.length - total) / total;
  }

  @Override
  public String toString() {
    return parts() + " parts, volume " + volume + ", imbalance " + imbalance();
  }
}
