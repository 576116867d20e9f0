package org.matchgrid.core.internal.exact;

import java.util.Arrays;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.internal.blocks.DulmageMendelsohn;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Solves a market on the diagonal blocks of its Dulmage-Mendelsohn form alone. An entry between two
 * blocks is in no matching of all rows, yet a huge one calls for huge prices, beside which the
 * weights that do count are rounded away. So those prices are added only once the pairs are known.
 */
final class DiagonalBlocks {
  private final Market market;
  private final int[] columnOrder;
  private final int[] boundaries;
  private final int[] blockOfColumn;

  private DiagonalBlocks(Market market, BlockForm form) {
    this.market = market;
    columnOrder = form.columnOrder();
    boundaries = form.columnBoundaries();
    blockOfColumn = new int[columnOrder.length];
    for (int block = 0; block + 1 < boundaries.length; block++) {
      for (int k = boundaries[block]; k < boundaries[block + 1]; k++) {
        blockOfColumn[columnOrder[k]] = block;
      }
    }
  }

  /** Solves a market without free rows afresh, and returns false if the time is up. */
  static boolean solve(Market market, Terms terms, Control control) {
    BlockForm form = DulmageMendelsohn.decompose(market.weights(), market.pairs(), control);
    if (control.stopped()) {
      return false;
    }
    DiagonalBlocks blocks = new DiagonalBlocks(market, form);
    Market inner = Market.open(blocks.innerEntries());
    if (inner.weights().entries() == market.weights().entries()) {
      return true;
    }
    MarketSolver solver = new MarketSolver(inner, terms, true, control);
    if (!solver.start() || !solver.sharpen()) {
      return false;
    }
    blocks.adopt(inner);
    return true;
  }

  private RowBlock innerEntries() {
    RowBlock weights = market.weights();
    int[] start = new int[market.rows() + 1];
    int[] column = new int[weights.entries()];
    double[] weight = new double[weights.entries()];
    int kept = 0;
    for (int i = 0; i < market.rows(); i++) {
      int block = blockOfColumn[market.pairs().columnOfRow()[i]];
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        if (blockOfColumn[weights.column()[e]] == block) {
          column[kept] = weights.column()[e];
          weight[kept++] = weights.value()[e];
        }
      }
      start[i + 1] = kept;
    }
    return new RowBlock(0, weights.columns(), start, column, weight);
  }

  /** Takes the pairs, and lifts each block's prices until no row of an earlier block wants it. */
  private void adopt(Market inner) {
    RowBlock weights = market.weights();
    double[] lift = new double[boundaries.length];
    Arrays.fill(market.pairs().rowOfColumn(), -1);
    for (int j : columnOrder) {
      int block = blockOfColumn[j];
      market.price()[j] = inner.price()[j] + lift[block];
      int i = inner.pairs().rowOfColumn()[j];
      if (i < 0) {
        continue;
      }
      market.pairs().link(i, j);
      market.profit()[i] = inner.profit()[i] - lift[block];
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int other = weights.column()[e];
        int later = blockOfColumn[other];
        if (later != block) {
          double needed = weights.value()[e] - market.profit()[i] - inner.price()[other];
          lift[later] = Math.max(lift[later], needed);
        }
      }
    }
  }
}
