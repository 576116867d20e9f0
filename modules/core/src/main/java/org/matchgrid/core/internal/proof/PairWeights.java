package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;

/** Looks up the weights of pairs with amounts. */
public record PairWeights(Shares shares, double sign) implements Pass<PairWeights.Runs> {
  /** The weights of the pairs from some place on. */
  record Run(int first, double[] weights) implements Serializable {}

  /** What some rows reply. */
  record Runs(List<Run> all) implements Serializable {}

  /** Returns the shares with their weights, which are infinite for what is no entry. */
  public static Shares of(Spread spread, Shares shares) {
    double[] weights = new double[shares.size()];
    for (Run run : spread.read(new PairWeights(shares, spread.sign())).all) {
      System.arraycopy(run.weights, 0, weights, run.first, run.weights.length);
    }
    return shares.withWeights(weights);
  }

  @Override
  public Reader<Runs> open() {
    return (block, from, to) -> {
      int[] start = shares.pairs().start();
      double[] weights = new double[start[to] - start[from]];
      for (int i = from; i < to; i++) {
        look(block, i, weights, start[from]);
      }
      return new Runs(List.of(new Run(start[from], weights)));
    };
  }

  private void look(Rows block, int i, double[] weights, int offset) {
    RowBlock pairs = shares.pairs();
    boolean many = block instanceof RowBlock && pairs.start()[i + 1] - pairs.start()[i] > 1;
    for (int k = pairs.start()[i]; k < pairs.start()[i + 1]; k++) {
      weights[k - offset] =
          many ? Double.POSITIVE_INFINITY : sign * block.cell(i, pairs.column()[k]);
    }
    if (many) {
      // A sparse row is read once, and not once for each pair.
      RowBlock sparse = (RowBlock) block;
      int local = i - sparse.firstRow();
      for (int e = sparse.start()[local]; e < sparse.start()[local + 1]; e++) {
        int k = shares.find(i, sparse.column()[e]);
        if (k >= 0) {
          weights[k - offset] = sign * sparse.value()[e];
        }
      }
    }
  }

  @Override
  public Runs merge(Runs left, Runs right) {
    return new Runs(Stream.concat(left.all.stream(), right.all.stream()).toList());
  }

  @Override
  public boolean canStop(Rows block) {
    return false;
  }
}
