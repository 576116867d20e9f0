package org.matchgrid.core.testing;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.matchgrid.core.SparseMatrix;

/** Seeded matrices that are awkward in different ways. */
public final class Samples {
  private Samples() {}

  /** How the values of a sample are drawn. */
  public enum Values {
    UNIFORM(random -> random.nextDouble() * 2 - 1),
    EQUAL(random -> 3),
    TIES(random -> random.nextInt(4)),
    NEAR_TIES(random -> 1 + random.nextInt(4) * 1e-7),
    DECADES(random -> Math.pow(10, 12 * random.nextDouble() - 6)),
    EXTREME(random -> Math.pow(10, 600 * random.nextDouble() - 300));

    private final ToDoubleFunction<Random> draw;

    Values(ToDoubleFunction<Random> draw) {
      this.draw = draw;
    }

    public double draw(Random random) {
      return draw.applyAsDouble(random);
    }
  }

  /** Returns a matrix of up to 7 by 7, of any density, perhaps with no rows or no columns. */
  public static SparseMatrix tiny(Random random) {
    int rows = random.nextInt(8);
    int columns = random.nextBoolean() ? rows : random.nextInt(8);
    Values values = values(random);
    double density = random.nextDouble();
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int cell = 0; cell < rows * columns; cell++) {
      if (random.nextDouble() < density) {
        builder.add(cell / columns, cell % columns, values.draw(random));
      }
    }
    return builder.build();
  }

  /** Returns a matrix of about this size: square or nearly, singular or not, banded or not. */
  public static SparseMatrix medium(Random random, int size, Values values) {
    int rows = size + random.nextInt(2) * random.nextInt(size / 8);
    int columns = size + random.nextInt(2) * random.nextInt(size / 8);
    int degree = 1 + random.nextInt(random.nextBoolean() ? 4 : 30);
    int band = random.nextBoolean() ? columns : 2 * degree + 2;
    boolean diagonal = random.nextBoolean();
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k <= degree; k++) {
        int offset = k == 0 && diagonal ? 0 : random.nextInt(band) - band / 2;
        builder.add(row, Math.floorMod(row + offset, columns), values.draw(random));
      }
    }
    return builder.build();
  }

  public static Values values(Random random) {
    return Values.values()[random.nextInt(Values.values().length)];
  }
}
