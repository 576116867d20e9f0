package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Range;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Proof;

/**
 * Shrinks stand-ins for "never", such as 1e300, that lie beyond a wide gap above all other costs.
 * They are divided by a power of two that leaves them dearer than any total of the others, so the
 * best assignment stays the same, no sum overflows, and {@link Refinement} can span what is left.
 */
final class Sentinels {
  /** Tables with no magnitude above this are not looked at. */
  private static final double SUSPICIOUS = 0x1p60;

  /** The powers of two that are left between the other costs and the stand-ins. */
  private static final int GAP = 46;

  /** Larger costs could overflow when prices and paths add them up. */
  private static final int LARGEST_EXPONENT = 980;

  private static final int BIAS = 1023;

  private Sentinels() {}

  /** Solves a table whose cells are no larger than a magnitude. */
  static Answer solve(Table table, Goal goal, double magnitude, Control control, Kernel kernel) {
    if (magnitude < SUSPICIOUS && (!goal.optional() || Math.abs(goal.optOut()) < SUSPICIOUS)) {
      return kernel.solve(table, goal);
    }
    Exponents seen = new Exponents();
    table.forEach(control, (i, j, cell) -> seen.add(goal.sign() * cell));
    if (goal.optional()) {
      seen.add(goal.optOut());
    }
    int top = Math.max(0, seen.all.length() - 1);
    int least = top;
    int below = seen.all.previousSetBit(least - 1);
    while (below >= 0 && least - below <= GAP) {
      least = below;
      below = seen.all.previousSetBit(least - 1);
    }
    int shift =
        least <= seen.largestGain ? 0 : least - (below < 0 ? Math.min(least, BIAS) : below + GAP);
    if (top - shift - BIAS > LARGEST_EXPONENT) {
      throw Range.tooLarge();
    }
    if (shift == 0) {
      return kernel.solve(table, goal);
    }
    double huge = Math.scalb(1.0, least - BIAS);
    DoubleUnaryOperator shrunk = cell -> Math.abs(cell) >= huge ? Math.scalb(cell, -shift) : cell;
    Goal aim =
        goal.optional() ? goal.orElse(goal.sign() * shrunk.applyAsDouble(goal.optOut())) : goal;
    Table tamed = table.mapped((i, j, cell) -> shrunk.applyAsDouble(cell));
    Answer answer = solve(tamed, aim, shrunk.applyAsDouble(magnitude), control, kernel);
    boolean paid =
        Arrays.stream(answer.cells(table)).anyMatch(cell -> Math.abs(cell) >= huge)
            || (aim.optOut() != goal.optOut()
                && answer.pairs().size() < Math.min(table.rows(), table.columns()));
    return paid ? enlarged(answer, shift) : answer;
  }

  /** Where a stand-in had to be taken, the duals are on its scale and the other costs vanish. */
  private static Answer enlarged(Answer answer, int shift) {
    Proof proof = answer.proof();
    if (proof == null) {
      return answer;
    }
    for (double[] duals : List.of(proof.u(), proof.v())) {
      Arrays.setAll(duals, k -> Math.scalb(duals[k], shift));
      if (!Arrays.stream(duals).allMatch(Double::isFinite)) {
        throw Range.tooLarge();
      }
    }
    return answer;
  }

  /** The biased exponents of the nonzero weights. */
  private static final class Exponents {
    private final BitSet all = new BitSet();
    private int largestGain = -1;

    void add(double weight) {
      if (weight != 0) {
        int exponent = Math.getExponent(weight) + BIAS;
        all.set(exponent);
        largestGain = weight > 0 ? Math.max(largestGain, exponent) : largestGain;
      }
    }
  }
}
