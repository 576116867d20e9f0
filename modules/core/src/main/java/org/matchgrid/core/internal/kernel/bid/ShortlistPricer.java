package org.matchgrid.core.internal.kernel.bid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.Tuning;
import org.matchgrid.core.internal.kernel.path.Lowering;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Prices the optimum of a core against a {@link Book}. Only the rows whose ceilings do not vouch
 * for the new prices are scanned again.
 */
public final class ShortlistPricer {
  /** Differences below this share of the numbers compared are rounding. */
  private static final double ROUNDING = 0x1p-49;

  private final Book book;
  private int violatedRows;

  /** Every row of the book must be assigned. */
  public ShortlistPricer(Book book) {
    this.book = book;
    level();
  }

  /** Returns the book's pairs and prices, those for opting out included. */
  public Solution start() {
    return new Solution(
        Pairs.of(book.mate.clone(), book.columns),
        new double[book.rows],
        book.prices.toArray(),
        Cover.allRows(book.rows, book.columns));
  }

  /** Returns the lists, and the entries that make every core feasible: mates, and opting out. */
  public List<Picked> firstCore() {
    Picked mates = Picked.ofPairs(book.mate, book.mateWeight, book.columns);
    List<Picked> core = new ArrayList<>(List.of(mates, book.lists(book.allRows())));
    if (book.goal.optional()) {
      int[] own = IntStream.range(book.realColumns, book.columns).toArray();
      core.add(Picked.ofPairs(own, Vectors.filled(book.rows, book.goal.optOut()), book.columns));
    }
    return core;
  }

  /**
   * Takes a core's optimum into the book, and returns the lists of the rows that have a better
   * column outside the core. The optimum gets the prices that the book then has.
   */
  public List<Picked> violated(Solution optimum, RowBlock core) {
    adopt(optimum, core);
    System.arraycopy(book.prices.toArray(), 0, optimum.price(), 0, book.columns);
    int[] doubtful = IntStream.range(0, book.rows).filter(this::isDoubtful).toArray();
    int[] violated =
        book.rescan(doubtful, 0)
            ? Arrays.stream(doubtful).filter(i -> isViolated(i, core)).toArray()
            : new int[0];
    violatedRows = violated.length;
    return violated.length == 0 ? List.of() : List.of(book.lists(violated));
  }

  /** Returns how many rows the last round found violated. */
  public int violatedRows() {
    return violatedRows;
  }

  private void adopt(Solution optimum, RowBlock core) {
    System.arraycopy(optimum.pairs().columnOfRow(), 0, book.mate, 0, book.rows);
    Arrays.setAll(book.mateWeight, i -> core.cell(i, book.mate[i]));
    double[] before = book.prices.toArray();
    double size = Vectors.magnitude(book.mateWeight) + Vectors.magnitude(optimum.price());
    // Prices that are lowered from far too high ones would lack their last digits.
    boolean inflated = Vectors.most(before) > Tuning.INFLATED * size;
    double[] after =
        inflated
            ? optimum.price().clone()
            : Lowering.of(core, optimum.pairs(), book.mateWeight, optimum.price(), before);
    double fall = 0;
    for (int j = 0; j < book.realColumns; j++) {
      fall = Math.max(fall, before[j] - after[j]);
    }
    reprice(after, inflated ? Double.POSITIVE_INFINITY : fall);
    level();
  }

  private void reprice(double[] prices, double largestFall) {
    for (int i = 0; i < book.rows; i++) {
      book.ceiling[i] += book.ceiling[i] == Double.NEGATIVE_INFINITY ? 0 : largestFall;
    }
    book.prices = new Prices(prices, book.realColumns);
  }

  /** Makes the least price 0. */
  private void level() {
    double[] prices = book.prices.toArray();
    double least = Vectors.least(prices);
    Vectors.shift(prices, -least);
    reprice(prices, least);
  }

  private boolean isDoubtful(int row) {
    return Math.max(book.ceiling[row], book.best(row)) > book.value(row) + tolerance(row, 0, 0);
  }

  /** Tells from a fresh list, which is sorted, whether the row must add to the core. */
  private boolean isViolated(int row, RowBlock core) {
    for (int e = row * book.width, end = e + book.width; e < end; e++) {
      double price = book.prices.of(book.column[e]);
      if (book.weight[e] - price <= book.value(row) + tolerance(row, book.weight[e], price)) {
        return false;
      }
      if (core.find(row, book.column[e]) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Stays under 1 wherever integers are exact, so that they get their exact optimum. */
  private double tolerance(int row, double otherWeight, double otherPrice) {
    double own = book.mateWeight[row];
    double size = Math.abs(own) + Math.abs(book.prices.of(book.mate[row])) + Math.abs(otherPrice);
    boolean whole = otherWeight == Math.rint(otherWeight) && own == Math.rint(own);
    return whole && size < 0x1p54 ? Math.min(0.5, ROUNDING * size) : ROUNDING * size;
  }
}
