package org.matchgrid.core.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Looks for a cover and prices that prove given pairs. It never changes a pair, and what it finds
 * counts only once a {@link Gap} agrees.
 *
 * <p>A price has 53 bits, so huge ones cannot also carry small differences. The least prices are
 * therefore the best hope. Where a huge entry that no largest matching has would still force them
 * up, the cover is moved so that it holds both ends of that entry, which sets the entry aside.
 */
public final class Certification {
  /** The passes that mending may take; prices of optimal pairs settle in far fewer. */
  private static final int PASSES = 256;

  /** Mending by rounding alone moves prices by far less than so many times the worst regret. */
  private static final double NEAR = 0x1p12;

  /** The most entries of a row that are gathered as nearly tight. */
  private static final int MOST_NEAR = 64;

  /** Prices above so many times what a proof may leave open have too few digits for one. */
  private static final double DEAR = 0x1p46;

  private final RowBlock weights;
  private final RowBlock transposed;
  private final Goal goal;
  private final Control control;
  private final Gap first;
  private Attempt best;

  /** A solution and its gap. */
  public record Attempt(Solution solution, Gap gap) {
    /** Measures a solution. */
    public static Attempt of(Spread spread, Goal goal, Solution solution) {
      return new Attempt(solution, Gap.of(spread, goal, solution));
    }

    private Attempt orBetter(Attempt other) {
      return other.gap.value() < gap.value() ? other : this;
    }
  }

  private Certification(RowBlock weights, Goal goal, Attempt given, Control control) {
    this.weights = weights;
    this.goal = goal;
    this.control = control;
    transposed = weights.transposed();
    first = given.gap;
    best = given;
  }

  /** Takes the rounding out of prices that are nearly right, from the nearly tight entries. */
  public static Attempt mended(Spread spread, Goal goal, Attempt given) {
    int most = (int) Math.min(MOST_NEAR, spread.room() / Math.max(1, spread.rows()) - 1);
    if (most < 1 || !Double.isFinite(given.gap.value())) {
      return given;
    }
    Solution solution = given.solution.copy();
    solution.tighten(given.gap.held(), goal.optOut());
    double[] bars = solution.profit().clone();
    Vectors.shift(bars, -NEAR * (given.gap.worst() + Math.ulp(Vectors.magnitude(bars))));
    Picked pairs =
        Picked.ofPairs(solution.pairs().columnOfRow(), given.gap.held(), spread.columns());
    RowBlock near =
        Picked.addTo(Entries.above(spread, solution.price(), bars, most), List.of(pairs));
    spread.gathered(near.entries());
    new Certification(near, goal, given, spread.control()).mend(solution);
    return given.orBetter(new Attempt(solution, Gap.of(spread, goal, solution, given.gap.held())));
  }

  /** Tries the least prices under each cover that might do, and returns the narrowest gap. */
  public static Attempt afresh(RowBlock weights, Goal goal, Attempt given, Control control) {
    Certification search = new Certification(weights, goal, given, control);
    search.tryCovers(given.solution.pairs());
    return search.best;
  }

  private void tryCovers(Pairs pairs) {
    if (goal.optional()) {
      attempt(pairs, Cover.smallerSide(weights.rows(), weights.columns()));
    }
    boolean[] noRows = new boolean[weights.rows()];
    boolean[] noColumns = new boolean[weights.columns()];
    Cover mostRows = reached(weights, pairs, noColumns);
    Cover mostColumns = reached(transposed, pairs.transposed(), noRows).transposed();
    if (mostRows.size() != pairs.size() || mostColumns.size() != pairs.size()) {
      return;
    }
    boolean[] dearColumns = dear(attempt(pairs, mostRows).price(), mostColumns.column());
    boolean[] dearRows = dear(attempt(pairs, mostColumns).profit(), mostRows.row());
    attempt(pairs, reached(weights, pairs, dearColumns));
    attempt(pairs, reached(transposed, pairs.transposed(), dearRows).transposed());
  }

  private Solution attempt(Pairs pairs, Cover cover) {
    Solution solution =
        new Solution(pairs, new double[weights.rows()], new double[weights.columns()], cover);
    if (!best.gap.proves()) {
      mend(solution);
      Gap gap = Gap.of(Spread.local(weights, 1, control), goal, solution, first.held());
      best = best.orBetter(new Attempt(solution, gap));
    }
    return solution;
  }

  private void mend(Solution solution) {
    double vertices = weights.rows() + (double) weights.columns();
    boolean exact = first.allowed() < Gap.allowance(0x1p53);
    double open = exact ? Math.min(first.allowed(), 0.5) : first.allowed();
    Mending.Tolerance tolerance = new Mending.Tolerance(open / vertices, 0);
    Mending.run(weights, solution, goal.optOut(), tolerance, PASSES, control);
    Mending.run(transposed, solution.transposed(), goal.optOut(), tolerance, PASSES, control);
  }

  private boolean[] dear(double[] prices, boolean[] movable) {
    boolean[] dear = new boolean[prices.length];
    for (int k = 0; k < dear.length; k++) {
      dear[k] = movable[k] && prices[k] > DEAR * first.allowed();
    }
    return dear;
  }

  /**
   * Covers the columns that alternating paths reach from the free rows and from some columns, and
   * the rows that they miss. It has more vertices than there are pairs if those are too few.
   */
  private Cover reached(RowBlock entries, Pairs pairs, boolean[] seeds) {
    Cover cover = Cover.allRows(entries.rows(), entries.columns());
    IntArrayList rows = new IntArrayList();
    for (int i = 0; i < entries.rows(); i++) {
      int mate = pairs.columnOfRow()[i];
      if (mate < 0 || seeds[mate]) {
        cover.row()[i] = false;
        rows.add(i);
      }
    }
    while (!rows.isEmpty()) {
      int i = rows.popInt();
      for (int e = entries.start()[i]; e < entries.start()[i + 1]; e++) {
        int j = entries.column()[e];
        int owner = pairs.rowOfColumn()[j];
        if (entries.value()[e] > goal.optOut() || owner == i) {
          cover.column()[j] = true;
          if (owner >= 0 && cover.row()[owner]) {
            cover.row()[owner] = false;
            rows.add(owner);
          }
        }
      }
    }
    return cover;
  }
}
