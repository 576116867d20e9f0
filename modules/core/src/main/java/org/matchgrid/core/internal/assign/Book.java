package org.matchgrid.core.internal.assign;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Vectors;

/**
 * All that the coordinator knows of a table: each row's shortlist and mate, and the prices.
 *
 * <p>Where rows may stay unassigned, each has a column of its own after the real ones, which no
 * scan sees. Every row is then assigned in the end, and the steps of the solver need no second
 * case.
 */
final class Book {
  final Scanner scanner;
  final Control control;
  final Goal goal;
  final int rows;
  final int realColumns;
  final int columns;
  final Candidates lists;
  final int[] mate;
  final double[] mateWeight;
  Prices prices;

  /** The number of rows scanned so far. */
  long scans;

  Book(Scanner scanner, Shape shape, Goal goal, int width) {
    this.scanner = scanner;
    this.goal = goal;
    control = scanner.control();
    rows = shape.rows();
    realColumns = shape.columns();
    columns = goal.optional() ? realColumns + rows : realColumns;
    lists = Candidates.empty(rows, width);
    mate = Pairs.free(rows);
    mateWeight = new double[rows];
    prices = new Prices(new double[columns], realColumns);
  }

  /** Takes over an array with a price for each column, those for opting out included. */
  void replacePrices(double[] all) {
    prices = new Prices(all, realColumns);
  }

  int[] allRows() {
    return IntStream.range(0, rows).toArray();
  }

  /** Renews the shortlists of some rows, ascending. Returns false if time ran out instead. */
  boolean rescan(int[] which, double slack) {
    double[] floors = new double[which.length];
    Arrays.setAll(floors, k -> scans == 0 ? Double.NEGATIVE_INFINITY : floor(which[k]));
    scans += which.length;
    Question question =
        new Question(
            which,
            floors,
            goal.sign(),
            goal.range().heaviest(goal.sign()),
            lists.width(),
            slack,
            control.seed() + scans);
    Candidates fresh = scanner.ask(question, prices);
    if (control.stopped()) {
      return false;
    }
    for (int k = 0; k < which.length; k++) {
      fresh.copy(k, lists, which[k]);
    }
    return true;
  }

  /** A full list shows that so many columns are worth its worst, which spares a scan most hits. */
  private double floor(int row) {
    boolean full = lists.weight()[(row + 1) * lists.width() - 1] > Double.NEGATIVE_INFINITY;
    return full ? Math.nextDown(lists.worst(row, prices)) : Double.NEGATIVE_INFINITY;
  }

  /** Returns what puts lists, mates and prices back, given that prices are replaced and not set. */
  Runnable snapshot() {
    Candidates saved = lists.picked(allRows());
    int[] mates = mate.clone();
    double[] weights = mateWeight.clone();
    Prices savedPrices = prices;
    return () -> {
      for (int i = 0; i < rows; i++) {
        saved.copy(i, lists, i);
        mate[i] = mates[i];
        mateWeight[i] = weights[i];
      }
      prices = savedPrices;
    };
  }

  /** Returns what staying unassigned is worth to a row now. */
  double optOut(int row) {
    return goal.optional() ? goal.optOut() - prices.of(realColumns + row) : goal.optOut();
  }

  /** Returns the best value that a row knows of. */
  double best(int row) {
    return Math.max(lists.best(row, prices), optOut(row));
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

  /** Returns a total weight that no assignment exceeds, by weak duality. */
  double bound() {
    double[] price = prices.toArray();
    double least = Vectors.least(price);
    double[] terms = new double[rows + columns];
    for (int i = 0; i < rows; i++) {
      terms[i] = Math.max(best(i), lists.ceiling()[i]) + least;
    }
    for (int j = 0; j < columns; j++) {
      terms[rows + j] = price[j] - least;
    }
    return Vectors.sum(terms);
  }
}
