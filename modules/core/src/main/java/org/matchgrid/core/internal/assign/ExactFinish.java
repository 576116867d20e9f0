package org.matchgrid.core.internal.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.exact.ExactMatching;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The exact finish. The shortlists and the mates form a sparse core, which is solved exactly. Rows
 * whose ceilings do not vouch for the new prices are rescanned, and those with a better column than
 * their mate add their lists to the core. A round without such a row is the proof. Each other round
 * adds an entry, so the rounds end.
 */
final class ExactFinish {
  /** Differences below this share of the numbers compared are rounding. */
  private static final double ROUNDING = 0x1p-46;

  private static final double COLLAPSE = 0x1p10;

  private static final int HURRIED_ROUNDS = 3;

  private final Book book;

  private ExactFinish(Book book) {
    this.book = book;
  }

  /** How a finish ends. */
  enum End {
    /** The assignment is optimal and the prices prove it. */
    PROVED,
    /** The rounds ran out, and the book is as it was. */
    PREMATURE,
    /** The time or the core limit struck; the assignment is full and no worse than before. */
    STOPPED
  }

  /** Makes a full assignment optimal; if hurried, it gives up on prices that prove far off. */
  static End finish(Book book, boolean hurried) {
    Runnable undo = book.snapshot();
    End end = new ExactFinish(book).run(hurried ? HURRIED_ROUNDS : Integer.MAX_VALUE);
    if (end == End.PREMATURE) {
      undo.run();
    }
    return end;
  }

  private End run(int rounds) {
    int[] violated = book.allRows();
    RowBlock core = mates();
    for (int round = 0; violated.length > 0; round++) {
      if (round >= rounds && violated.length > book.rows / 16) {
        return End.PREMATURE;
      }
      book.control.progress("proving", round, 0);
      RowBlock grown = CoreBuilder.grown(core, violated, book.lists.picked(violated));
      if (grown.entries() > book.scanner.coreLimit() || !solveFully(grown)) {
        return End.STOPPED;
      }
      int[] doubtful = doubtful();
      if (!book.rescan(doubtful, 0)) {
        return End.STOPPED;
      }
      violated = Arrays.stream(doubtful).filter(i -> isViolated(i, grown)).toArray();
      core = grown;
    }
    return End.PROVED;
  }

  /** Returns the entries that make every core feasible: the mates, and opting out. */
  private RowBlock mates() {
    CoreBuilder core = new CoreBuilder(book.rows, book.columns, 2 * book.rows);
    for (int i = 0; i < book.rows; i++) {
      core.add(book.mate[i], book.mateWeight[i]);
      if (book.goal.optional()) {
        core.add(book.realColumns + i, book.goal.optOut());
      }
      core.endRow();
    }
    return core.build();
  }

  private boolean solve(RowBlock weights) {
    book.scanner.gathered(weights.entries());
    double[] before = book.prices.toArray();
    MatchResult optimum = ExactMatching.solve(weights, book.mate, before, book.control);
    Proof proof = optimum.proof();
    if (proof == null) {
      return false;
    }
    System.arraycopy(optimum.pairs().columnOfRow(), 0, book.mate, 0, book.rows);
    System.arraycopy(Vectors.matchedValues(weights, book.mate), 0, book.mateWeight, 0, book.rows);
    double[] after = Lowering.of(weights, optimum.pairs(), book.mateWeight, proof.v(), before);
    double fall = 0;
    for (int j = 0; j < book.realColumns; j++) {
      fall = Math.max(fall, before[j] - after[j]);
    }
    reprice(after, fall);
    return true;
  }

  private void reprice(double[] prices, double largestFall) {
    for (int i = 0; i < book.rows; i++) {
      book.lists.ceiling()[i] += largestFall;
    }
    book.replacePrices(prices);
  }

  /** Makes the least price 0. */
  private void level() {
    double[] prices = book.prices.toArray();
    double least = Vectors.least(prices);
    Vectors.shift(prices, -least);
    reprice(prices, least);
  }

  /** Solves again while prices collapse, as what was computed beside the high ones lost digits. */
  private boolean solveFully(RowBlock weights) {
    while (true) {
      double before = Math.max(book.size(), Vectors.most(book.prices.toArray()));
      if (!solve(weights)) {
        return false;
      }
      level();
      if (before <= COLLAPSE * book.size()) {
        return true;
      }
      reprice(book.prices.toArray(), ROUNDING * before);
    }
  }

  /** Returns the rows that may have a better column than their mate outside the core. */
  private int[] doubtful() {
    IntArrayList rows = new IntArrayList();
    for (int i = 0; i < book.rows; i++) {
      if (Math.max(book.lists.ceiling()[i], book.best(i)) > book.value(i) + tolerance(i, 0, 0)) {
        rows.add(i);
      }
    }
    return rows.toIntArray();
  }

  /** Tells from a fresh list, which is sorted, whether the row must add to the core. */
  private boolean isViolated(int row, RowBlock weights) {
    Candidates lists = book.lists;
    for (int e = row * lists.width(), end = e + lists.width(); e < end; e++) {
      double price = book.prices.of(lists.column()[e]);
      if (lists.weight()[e] - price <= book.value(row) + tolerance(row, lists.weight()[e], price)) {
        return false;
      }
      if (weights.find(row, lists.column()[e]) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Stays under 1 wherever integers are exact, so that they get their exact optimum. */
  private double tolerance(int row, double otherWeight, double otherPrice) {
    double size =
        Math.abs(book.mateWeight[row])
            + Math.abs(book.prices.of(book.mate[row]))
            + Math.abs(otherPrice);
    boolean whole = otherWeight % 1 == 0 && book.mateWeight[row] % 1 == 0;
    return whole && size < 0x1p54 ? Math.min(0.5, ROUNDING * size) : ROUNDING * size;
  }
}
