package org.matchgrid.spike.internal.solve;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Stretches of a vector, one from each block. */
record Pieces(List<Piece> pieces) implements Serializable {
  /** The elements from {@code first} on. */
  record Piece(int first, double[] values) implements Serializable {}

  static Pieces of(int first, double[] values) {
    return new Pieces(new ArrayList<>(List.of(new Piece(first, values))));
  }

  Pieces absorb(Pieces other) {
    pieces.addAll(other.pieces);
    return this;
  }

  double[] joined() {
    double[] vector = new double[pieces.stream().mapToInt(piece -> piece.values().length).sum()];
    for (Piece piece : pieces) {
      System.arraycopy(piece.values(), 0, vector, piece.first(), piece.values().length);
    }
    return vector;
  }
}
