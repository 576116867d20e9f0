package org.matchgrid.align.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Network similarity decomposition (Kollias, Mohammadi and Grama).
 *
 * <p>With {@code A} and {@code B} the random walks on two networks and {@code H} the prior, {@code
 * N} steps of {@code S = alpha A S B' + (1 - alpha) H} from {@code S = H} give a weighted sum of
 * the terms {@code A^k H B'^k}. Walking the two factors of {@code H} apart gives the factors of
 * each term, in time linear in the edges. An isolated node passes nothing on.
 *
 * <p>The walks converge, so that the terms are nearly dependent. Unlike the paper's, these factors
 * are then cut to their numerical rank, which makes every cell cheaper and changes none.
 */
final class Nsd {
  /** The most multiplications for the cut, which the time limit cannot interrupt. */
  private static final double CUT_BUDGET = 1e9;

  private Nsd() {}

  /** Returns the similarity; at the time limit, that of the iterations done. */
  static LowRank similarity(
      Graph rows, Graph columns, LowRank prior, double alpha, int iterations, Control control) {
    int width = prior.rank();
    int rank = width * (iterations + 1);
    requireRoom((long) rank * (rows.nodes() + columns.nodes()));
    DMatrixRMaj left = new DMatrixRMaj(rows.nodes(), rank);
    DMatrixRMaj right = new DMatrixRMaj(columns.nodes(), rank);
    LowRank term = prior;
    for (int k = 0; ; k++) {
      boolean last = k == iterations || control.shouldStop();
      DMatrixRMaj weighted = term.left().copy();
      CommonOps_DDRM.scale(Math.pow(alpha, k) * (last ? 1 : 1 - alpha), weighted);
      CommonOps_DDRM.insert(weighted, left, 0, k * width);
      CommonOps_DDRM.insert(term.right(), right, 0, k * width);
      if (last) {
        break;
      }
      term = new LowRank(walk(rows, term.left()), walk(columns, term.right()));
      control.progress("similarity", k + 1L, iterations);
    }
    LowRank sum = new LowRank(left, right);
    double cutCost = ((double) rows.nodes() + columns.nodes()) * rank * rank;
    return cutCost > CUT_BUDGET || control.stopped() ? sum : sum.truncated(rank);
  }

  /** The factors are held twice while they are cut into blocks. */
  private static void requireRoom(long numbers) {
    long megabytes = (2 * Double.BYTES * numbers) >> 20;
    if (numbers > Integer.MAX_VALUE / 2 || megabytes > Runtime.getRuntime().maxMemory() >> 20) {
      throw new InputException(
          "the similarity's factors need "
              + megabytes
              + " MB; use fewer iterations or prior components, or a larger heap");
    }
  }

  /** Lets each node share its row of the factor equally among its neighbours. */
  private static DMatrixRMaj walk(Graph graph, DMatrixRMaj factor) {
    int width = factor.numCols;
    DMatrixRMaj next = factor.createLike();
    for (int node = 0; node < graph.nodes(); node++) {
      for (int e = graph.start()[node]; e < graph.start()[node + 1]; e++) {
        int from = graph.neighbor()[e];
        double share = 1.0 / graph.degree(from);
        for (int k = 0; k < width; k++) {
          next.data[node * width + k] += share * factor.data[from * width + k];
        }
      }
    }
    return next;
  }
}
