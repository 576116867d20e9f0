package org.matchgrid.core.internal.solver.heavy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.survey.WeightedRows.Site;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds the entries that some rows prefer to their own.
 *
 * <p>Prices cancel around a cycle, so one of the two rows of a gaining cycle gains in weight less
 * price. After bidding few entries pass that test, and only those are proposed.
 *
 * @param whole the matching, if the members do not have it yet
 * @param applied the cycles carried out since they last heard
 * @param rows the rows to look at, ascending
 */
record Propose(@Nullable Holdings whole, Cycle[] applied, int[] rows)
    implements Superstep<RowBlock, Proposals> {

  /** The most proposals of one row, so that all together stay of the order of a vector. */
  static final int MOST = 8;

  @Override
  public void update(Replica replica) {
    if (whole != null) {
      replica.put(Holdings.class, whole.copy());
    }
    replica.get(Holdings.class).apply(applied);
  }

  @Override
  public Proposals visit(RowBlock block, Replica replica) {
    Site site = Site.of(block, replica);
    Holdings holdings = replica.get(Holdings.class);
    int first = position(block.firstRow());
    Proposals all = new Proposals();
    site.threads()
        .forRange(
            position(block.firstRow() + block.rows()) - first,
            (from, to) -> {
              Proposals part = new Proposals();
              for (int k = first + from; k < first + to; k++) {
                propose(site.weights(), rows[k], holdings, part);
              }
              synchronized (all) {
                all.addAll(part);
              }
            });
    return all;
  }

  @Override
  public Proposals merge(Proposals left, Proposals right) {
    return left.addAll(right);
  }

  private int position(int row) {
    int found = Arrays.binarySearch(rows, row);
    return found < 0 ? ~found : found;
  }

  private static void propose(RowBlock weights, int row, Holdings holdings, Proposals proposals) {
    int local = row - weights.firstRow();
    int own = holdings.pairs().columnOfRow()[row];
    double[] price = holdings.price();
    double profit = holdings.profit(row);
    int first = proposals.size;
    for (int e = weights.start()[local], end = weights.start()[local + 1]; e < end; e++) {
      int j = weights.column()[e];
      double weight = weights.value()[e];
      if (weight - price[j] > profit && (own >= 0 || outweighsOwner(holdings, j, weight))) {
        if (proposals.size < first + MOST) {
          proposals.add(row, j, weight);
        } else {
          replaceWorst(proposals, j, weight, price);
        }
      }
    }
  }

  private static boolean outweighsOwner(Holdings holdings, int column, double weight) {
    int owner = holdings.pairs().rowOfColumn()[column];
    return owner >= 0 && weight > holdings.held()[owner];
  }

  private static void replaceWorst(Proposals proposals, int column, double weight, double[] price) {
    int worst = -1;
    double least = weight - price[column];
    for (int k = proposals.size - MOST; k < proposals.size; k++) {
      if (proposals.weight[k] - price[proposals.column[k]] < least) {
        least = proposals.weight[k] - price[proposals.column[k]];
        worst = k;
      }
    }
    if (worst >= 0) {
      proposals.column[worst] = column;
      proposals.weight[worst] = weight;
    }
  }
}
