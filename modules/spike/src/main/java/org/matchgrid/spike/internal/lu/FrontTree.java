package org.matchgrid.spike.internal.lu;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.spike.internal.graph.Graphs;

/**
 * The plan of a factorisation, which depends only on the pattern: which unknowns are eliminated
 * together in a dense front. Fronts are numbered in postorder, and the last one is the root.
 *
 * @param children how many fronts pass what they leave to each front
 */
public record FrontTree(Lists fronts, int[] children) implements Serializable {
  /** A front joins its parent if that stores few zeros: this many, or this share of the entries. */
  private static final int FREE_ZEROS = 8;

  private static final double ZERO_SHARE = 0.08;

  /**
   * Plans for little fill in a square matrix.
   *
   * @param last unknowns that must be in the root
   */
  public static FrontTree of(RowBlock matrix, int[] last, Control control) {
    Elimination elimination = MinimumDegree.eliminate(Graphs.of(matrix), last, control);
    amalgamate(elimination);
    int[] order =
        elimination.order().intStream().filter(p -> elimination.owner()[p] == p).toArray();
    int root = order.length;
    // These arrays are by pivot plus one, so that the root, as pivot -1, has a place.
    int[] descendants = new int[matrix.rows() + 1];
    for (int pivot : order) {
      descendants[elimination.pivotOf(elimination.parent()[pivot]) + 1] +=
          descendants[pivot + 1] + 1;
    }
    int[] number = new int[matrix.rows() + 1];
    int[] taken = new int[matrix.rows() + 1];
    int[] children = new int[root + 1];
    number[0] = root;
    for (int k = root - 1; k >= 0; k--) {
      int parent = elimination.pivotOf(elimination.parent()[order[k]]) + 1;
      number[order[k] + 1] = number[parent] - taken[parent] - 1;
      taken[parent] += descendants[order[k] + 1] + 1;
      children[number[parent]]++;
    }
    int[] frontOfVertex = new int[matrix.rows()];
    Arrays.setAll(frontOfVertex, v -> number[elimination.pivotOf(v) + 1]);
    return new FrontTree(Lists.members(frontOfVertex, root + 1), children);
  }

  /** Merges fronts into their parents, as larger fronts make the dense kernel faster. */
  private static void amalgamate(Elimination elimination) {
    int[] pivots = elimination.pivots();
    int[] border = elimination.border();
    double[] zeros = new double[pivots.length];
    for (int child : elimination.order().toIntArray()) {
      int parent = elimination.parent()[child];
      if (parent >= 0) {
        double added = (double) pivots[child] * (pivots[parent] + border[parent] - border[child]);
        double allZeros = zeros[child] + zeros[parent] + added;
        double merged = pivots[child] + pivots[parent];
        if (allZeros <= FREE_ZEROS + ZERO_SHARE * merged * (merged / 2 + border[parent])) {
          elimination.owner()[child] = parent;
          pivots[parent] += pivots[child];
          zeros[parent] = allZeros;
        }
      }
    }
  }
}
