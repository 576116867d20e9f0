package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.Certificate;

/**
 * The one implementation of {@link Certificate}; {@code u} and {@code v} are the duals.
 *
 * @param heavier a bottleneck's cover of the entries above its objective
 */
public record Proof(Cover cover, double[] u, double[] v, Cover heavier)
    implements Certificate, Serializable {
  /** Makes a proof by duals. */
  public Proof(Cover cover, double[] u, double[] v) {
    this(cover, u, v, new Cover(new boolean[0], new boolean[0]));
  }

  /** Returns a solution's cover and duals. Under a cost limit the usual cover is shown as empty. */
  public static Proof of(Solution solution, Goal goal) {
    boolean usual = goal.optional() && solution.cover().isSmallerSide();
    Cover cover = usual ? Cover.none(solution.rows(), solution.columns()) : solution.cover();
    return new Proof(cover, solution.profit(), solution.price());
  }

  /** Returns the proof of a bottleneck. */
  public static Proof ofBottleneck(Cover cover, Cover heavier) {
    return new Proof(cover, new double[0], new double[0], heavier);
  }

  /** Returns the proof of a matching's size alone. */
  public static Proof of(Cover cover) {
    return new Proof(cover, new double[0], new double[0]);
  }

  /** Returns a view of the same arrays with rows and columns swapped. */
  public Proof transposed() {
    return new Proof(cover.transposed(), v, u, heavier.transposed());
  }

  @Override
  public int[] coverRows() {
    return Cover.indices(cover.row(), true);
  }

  @Override
  public int[] coverColumns() {
    return Cover.indices(cover.column(), true);
  }

  @Override
  public double[] rowDuals() {
    return u.clone();
  }

  @Override
  public double[] columnDuals() {
    return v.clone();
  }

  @Override
  public int[] heavierCoverRows() {
    return Cover.indices(heavier.row(), true);
  }

  @Override
  public int[] heavierCoverColumns() {
    return Cover.indices(heavier.column(), true);
  }
}
