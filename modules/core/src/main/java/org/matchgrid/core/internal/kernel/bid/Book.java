package org.matchgrid.core.internal.kernel.bid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.select.Question;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * All that the solver knows of a table too long to hold: each row's shortlist and mate, and the
 * prices. Row {@code i} has the places from {@code i * width}, best first as of its scan; an unused
 * place weighs minus infinity.
 *
 * <p>Where rows may opt out, each has a column of its own after the real ones, which no scan sees.
 * Every row is then assigned in the end, and the steps of the solver need no second case.
 */
public final class Book {
  final Scanner scanner;
  final Control control;
  final Goal goal;
  final int rows;
  final int realColumns;
  final int columns;
  final int width;
  final int[] column;
  final double[] weight;

  /** No column off a row's list was worth more at the scan, so none is while prices only rise. */
  final double[] ceiling;

  final int[] mate;
  final double[] mateWeight;
  Prices prices;

  /** The number of rows scanned so far. */
  long scans;

  private final double lightest;
  private final double heaviest;

  /** Opens a book with empty lists, and with prices for the real columns if there are any. */
  public Book(Spread spread, Goal goal, Census cells, int width, double @Nullable [] start) {
    this.goal = goal;
    this.width = width;
    scanner = new Scanner(spread);
    control = spread.control();
    rows = spread.rows();
    realColumns = spread.columns();
    columns = goal.optional() ? realColumns + rows : realColumns;
    column = new int[Math.multiplyExact(rows, width)];
    weight = Vectors.filled(column.length, Double.NEGATIVE_INFINITY);
    ceiling = Vectors.filled(rows, Double.POSITIVE_INFINITY);
    mate = Pairs.free(rows);
    mateWeight = new double[rows];
    lightest = goal.sign() > 0 ? cells.least() : -cells.greatest();
    heaviest = goal.sign() > 0 ? cells.greatest() : -cells.least();
    double[] first = start == null ? new double[columns] : Arrays.copyOf(start, columns);
    Vectors.shift(first, -Vectors.least(first));
    prices = new Prices(first, realColumns);
  }

  /** Renews the shortlists of some rows, ascending. Returns false if time ran out instead. */
  boolean rescan(int[] which, double slack) {
    double[] floors = new double[which.length];
    Arrays.setAll(floors, k -> floor(which[k]));
    scans += which.length;
    Question question =
        new Question(which, floors, goal.sign(), heaviest, width, slack, control.seed() + scans);
    List<Picked> pieces = scanner.ask(question, prices);
    if (control.stopped()) {
      return false;
    }
    pieces.forEach(this::enter);
    return true;
  }

  private void enter(Picked piece) {
    int[] start = piece.entries().start();
    for (int k = 0; k < piece.rows().length; k++) {
      int first = piece.rows()[k] * width;
      int length = start[k + 1] - start[k];
      System.arraycopy(piece.entries().column(), start[k], column, first, length);
      System.arraycopy(piece.entries().value(), start[k], weight, first, length);
      Arrays.fill(weight, first + length, first + width, Double.NEGATIVE_INFINITY);
      ceiling[piece.rows()[k]] = piece.ceiling()[k];
    }
  }

  /** A full list shows that so many columns are worth its worst, which spares a scan most hits. */
  private double floor(int row) {
    boolean full = weight[(row + 1) * width - 1] > Double.NEGATIVE_INFINITY;
    return full ? Math.nextDown(worst(row)) : Double.NEGATIVE_INFINITY;
  }

  /** Returns the lists of some rows, ascending. */
  Picked lists(int[] which) {
    RowBuilder entries = new RowBuilder(which.length, columns, which.length * width);
    for (int row : which) {
      for (int e = row * width;
          e < (row + 1) * width && weight[e] > Double.NEGATIVE_INFINITY;
          e++) {
        entries.add(column[e], weight[e]);
      }
      entries.endRow();
    }
    return new Picked(which, entries.build(), Vectors.picked(ceiling, which));
  }

  int[] allRows() {
    return IntStream.range(0, rows).toArray();
  }

  /** Returns what puts lists, mates and prices back, given that prices are replaced and not set. */
  public Runnable snapshot() {
    Picked saved = lists(allRows());
    int[] mates = mate.clone();
    double[] weights = mateWeight.clone();
    Prices savedPrices = prices;
    return () -> {
      enter(saved);
      System.arraycopy(mates, 0, mate, 0, rows);
      System.arraycopy(weights, 0, mateWeight, 0, rows);
      prices = savedPrices;
    };
  }

  /** Returns a copy of the pairs and prices of the real columns, the least price being 0. */
  public Solution solution() {
    int[] columnOfRow = Arrays.stream(mate).map(j -> j < realColumns ? j : -1).toArray();
    double[] price = prices.toArray();
    Vectors.shift(price, -Vectors.least(price));
    return new Solution(
        Pairs.of(columnOfRow, realColumns),
        new double[rows],
        Arrays.copyOf(price, realColumns),
        Cover.allRows(rows, realColumns));
  }

  /** Returns how far apart the weights of a row's choices can be, opting out included. */
  double spread() {
    return goal.optional()
        ? Math.max(heaviest, goal.optOut()) - Math.min(lightest, goal.optOut())
        : heaviest - lightest;
  }

  /** Returns what opting out is worth to a row now. */
  double optOut(int row) {
    return goal.optional() ? goal.optOut() - prices.of(realColumns + row) : goal.optOut();
  }

  /** Returns the best worth that a row knows of. */
  double best(int row) {
    double best = optOut(row);
    for (int e = row * width, end = e + width; e < end; e++) {
      double worth = weight[e] - prices.of(column[e]);
      best = worth > best ? worth : best;
    }
    return best;
  }

  /** Returns the lowest worth on a list; minus infinity if it is empty. */
  double worst(int row) {
    double worst = weight[row * width] - prices.of(column[row * width]);
    for (int e = row * width, end = e + width;
        e < end && weight[e] > Double.NEGATIVE_INFINITY;
        e++) {
      double worth = weight[e] - prices.of(column[e]);
      worst = worth < worst ? worth : worst;
    }
    return worst;
  }

  /** Returns what an assigned row's mate is worth to it. */
  double value(int row) {
    return mateWeight[row] - prices.of(mate[row]);
  }

  /** Returns the size of the numbers in play in a full assignment. */
  double size() {
    double size = 0;
    for (int i = 0; i < rows; i++) {
      size = Math.max(size, Math.abs(mateWeight[i]) + Math.abs(prices.of(mate[i])));
    }
    return size;
  }

  /** Returns the gap of a full assignment as far as the lists and ceilings tell it. */
  public double estimatedGap() {
    double[] price = prices.toArray();
    double least = Vectors.least(price);
    double gap = Vectors.sum(price) - least * columns;
    for (int i = 0; i < rows; i++) {
      gap += Math.max(best(i), ceiling[i]) - mateWeight[i] + least;
    }
    return gap;
  }
}
