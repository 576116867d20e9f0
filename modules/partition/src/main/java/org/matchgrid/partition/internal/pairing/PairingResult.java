package org.matchgrid.partition.internal.pairing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.ColumnPairing;
import org.matchgrid.partition.PairingOptions;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/** The one implementation of {@link ColumnPairing}. */
public record PairingResult(int[] mates, int pairs, long weight, long bound, RunReport report)
    implements ColumnPairing {

  /** Pairs the columns of a matrix, and weighs the pairs exactly whatever the finder estimated. */
  public static PairingResult solve(Hypergraph matrix, PairingOptions options, Control control) {
    SplittableRandom random = new SplittableRandom(control.seed());
    PairingInput input = PairingInput.plain(matrix);
    NeighborFinder finder = input.finder(options.neighbors(), random);
    int[] mate = Mates.find(options.matcher(), finder, input.order(), random, control);
    Lists rows = matrix.pins();
    int[] lastRow = new int[mate.length];
    Arrays.fill(lastRow, -1);
    long weight = 0;
    long bound = 0;
    for (int row = 0; row < rows.count(); row++) {
      bound += rows.size(row) / 2;
      for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
        int column = rows.item()[e];
        lastRow[column] = row;
        weight += mate[column] >= 0 && lastRow[mate[column]] == row ? 1 : 0;
      }
    }
    int pairs = (int) Arrays.stream(mate).filter(other -> other >= 0).count() / 2;
    return new PairingResult(mate, pairs, weight, bound, control.costs());
  }

  @Override
  public int[] mateOfColumn() {
    return mates.clone();
  }

  @Override
  public String toString() {
    return pairs + " pairs, weight " + weight;
  }
}
