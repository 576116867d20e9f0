package org.matchgrid.core.internal.match;

import java.io.Serializable;
import org.matchgrid.core.Certificate;

/** The one implementation of {@link Certificate}; {@code u} and {@code v} are the duals. */
public record Proof(Cover cover, double[] u, double[] v) implements Certificate, Serializable {
  /** Returns the proof of a matching's size alone. */
  public static Proof of(Cover cover) {
    return new Proof(cover, new double[0], new double[0]);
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
}
