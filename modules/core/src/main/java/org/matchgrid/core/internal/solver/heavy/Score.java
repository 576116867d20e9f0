package org.matchgrid.core.internal.solver.heavy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.survey.WeightedRows.Site;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Closes proposals into cycles. The block that has the rival's row looks for the opposite entry,
 * and the replies are reduced to one winner for each pair.
 */
record Score(Proposals proposals) implements Superstep<RowBlock, Cycle[]> {
  @Override
  public Cycle[] visit(RowBlock block, Replica replica) {
    Site site = Site.of(block, replica);
    Holdings holdings = replica.get(Holdings.class);
    List<Cycle> all = new ArrayList<>();
    site.threads()
        .forRange(
            proposals.size,
            (from, to) -> {
              List<Cycle> part = new ArrayList<>();
              for (int k = from; k < to; k++) {
                Cycle cycle = close(site.weights(), holdings, k);
                if (cycle != null) {
                  part.add(cycle);
                }
              }
              synchronized (all) {
                all.addAll(part);
              }
            });
    return Cycle.winners(all);
  }

  @Override
  public Cycle[] merge(Cycle[] left, Cycle[] right) {
    List<Cycle> both = new ArrayList<>(Arrays.asList(left));
    both.addAll(Arrays.asList(right));
    return Cycle.winners(both);
  }

  @Override
  public boolean isReduced() {
    return proposals.size >= WORTH_REDUCING;
  }

  @Override
  public List<Cycle[]> split(Cycle[] reply, int parts) {
    return IntStream.range(0, parts)
        .mapToObj(
            k -> Arrays.stream(reply).filter(c -> c.column() % parts == k).toArray(Cycle[]::new))
        .toList();
  }

  /** Returns the cycle of a proposal, if it is this block's to score, exists and gains. */
  private @Nullable Cycle close(RowBlock weights, Holdings holdings, int k) {
    int row = proposals.row[k];
    int column = proposals.column[k];
    int rival = holdings.pairs().rowOfColumn()[column];
    int local = (rival < 0 ? row : rival) - weights.firstRow();
    if (local < 0 || local >= weights.rows()) {
      return null;
    }
    int own = holdings.pairs().columnOfRow()[row];
    double rivalWeight = 0;
    if (rival >= 0 && own >= 0) {
      int e =
          Arrays.binarySearch(
              weights.column(), weights.start()[local], weights.start()[local + 1], own);
      if (e < 0) {
        return null;
      }
      rivalWeight = weights.value()[e];
    }
    double rivalHeld = rival < 0 ? 0 : holdings.held()[rival];
    double gain = (proposals.weight[k] + rivalWeight) - (holdings.held()[row] + rivalHeld);
    return gain > 0 ? new Cycle(row, column, rival, proposals.weight[k], rivalWeight, gain) : null;
  }
}
