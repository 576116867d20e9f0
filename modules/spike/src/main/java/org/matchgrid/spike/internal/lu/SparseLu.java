package org.matchgrid.spike.internal.lu;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The LU factors of a square matrix. Any number of threads may solve with them.
 *
 * <p>A solve has two halves that meet at the root front. The unknowns that the {@link FrontTree}
 * put last are known as soon as the root is solved, and the right-hand side may still change in
 * their rows after the first half. So the tips of a spike cost no sweep through the other fronts.
 */
public final class SparseLu implements Serializable {
  private static final long serialVersionUID = 1;

  private final Front[] fronts;
  private final int widest;
  private final int perturbedPivots;
  private final double smallestRootPivot;

  SparseLu(Front[] fronts, int widest, int perturbedPivots, double smallestRootPivot) {
    this.smallestRootPivot = smallestRootPivot;
    this.fronts = fronts;
    this.widest = widest;
    this.perturbedPivots = perturbedPivots;
  }

  /** Factors a matrix that has the pattern for which the tree was made. */
  public static SparseLu of(RowBlock matrix, FrontTree tree, Control control) {
    return new Multifrontal(matrix, tree).factor(control);
  }

  /** Plans and factors a matrix. */
  public static SparseLu of(RowBlock matrix, Control control) {
    return of(matrix, FrontTree.of(matrix, new int[0], control), control);
  }

  /** Returns how many pivots were too small and were replaced. */
  public int perturbedPivots() {
    return perturbedPivots;
  }

  /** Returns the smallest pivot of the root front, as a share of its row of the matrix. */
  public double smallestRootPivot() {
    return smallestRootPivot;
  }

  /** Returns how many numbers L and U hold. */
  public long entries() {
    return Arrays.stream(fronts).mapToLong(Front::entries).sum();
  }

  /** Returns the solution for a right-hand side. */
  public double[] solve(double[] rightHandSide) {
    return finish(begin(rightHandSide.clone()));
  }

  /** Does the first half of a solve in place, and returns its argument. */
  public double[] begin(double[] y) {
    double[] work = new double[widest];
    for (int f = 0; f < fronts.length - 1; f++) {
      fronts[f].forward(y, work);
    }
    return y;
  }

  /** Returns the solution from the first half, which it overwrites. */
  public double[] finish(double[] y) {
    return substitute(y, 0);
  }

  /** Returns only some unknowns that were put last, from the first half, which it overwrites. */
  public double[] finishLast(double[] y, int[] last) {
    double[] x = substitute(y, fronts.length - 1);
    return Arrays.stream(last).mapToDouble(v -> x[v]).toArray();
  }

  private double[] substitute(double[] y, int downTo) {
    double[] work = new double[widest];
    double[] x = new double[y.length];
    fronts[fronts.length - 1].forward(y, work);
    for (int f = fronts.length - 1; f >= downTo; f--) {
      fronts[f].backward(y, x, work);
    }
    return x;
  }

  /**
   * Solves for many right-hand sides that are zero outside rows that were put last.
   *
   * @param sides for each of those rows, its value in every right-hand side; overwritten
   * @return for each of those unknowns, its value in every solution
   */
  public double[][] solveLast(int[] last, double[][] sides, Control control) {
    if (last.length == 0) {
      return sides;
    }
    Front root = fronts[fronts.length - 1];
    Int2IntMap place = new Int2IntOpenHashMap();
    place.defaultReturnValue(-1);
    for (int k = 0; k < last.length; k++) {
      place.put(last[k], k);
    }
    double[][] lines = new double[root.pivots()][];
    for (int i = 0; i < lines.length; i++) {
      int at = place.get(root.rows()[i]);
      lines[i] = at < 0 ? new double[sides[0].length] : sides[at];
    }
    root.solveMany(lines, control);
    double[][] solutions = new double[last.length][];
    for (int i = 0; i < lines.length; i++) {
      int at = place.get(root.columns()[i]);
      if (at >= 0) {
        solutions[at] = lines[i];
      }
    }
    return solutions;
  }
}
