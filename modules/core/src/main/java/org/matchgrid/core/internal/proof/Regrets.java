package org.matchgrid.core.internal.proof;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * The pass behind a {@link Gap}. Rounding is monotone, so an entry whose rounded worth is below
 * that of a vertex's own is truly below it; only the others are worked out without rounding. That
 * makes the pass a plain scan, and lets an index of points skip what is far.
 *
 * @param held the weight of each row's pair
 */
record Regrets(Solution solution, double[] held, double optOut, double sign)
    implements Pass<Regrets.Found> {

  private static final int ROWS_TOGETHER = 16;

  /**
   * What some rows add to the gap.
   *
   * @param columns those of the cover that have a regret, perhaps several times
   */
  record Found(double sum, double worst, int[] columns, double[] regrets) implements Serializable {}

  /** Returns the terms of all rows and columns. */
  static Found of(Spread spread, Solution solution, double[] held, double optOut) {
    Regrets pass = new Regrets(solution, held, optOut, spread.sign());
    Found found = spread.read(pass);
    double[] regret = new double[found.columns.length == 0 ? 0 : solution.columns()];
    for (int k = 0; k < found.columns.length; k++) {
      regret[found.columns[k]] = Math.max(regret[found.columns[k]], found.regrets[k]);
    }
    double sum = found.sum;
    double worst = found.worst;
    for (int j = 0; j < solution.columns(); j++) {
      double term = Math.max(pass.ownTerm(j), regret.length == 0 ? 0 : regret[j]);
      sum += term;
      worst = term > worst ? term : worst;
    }
    return new Found(sum, worst, found.columns, found.regrets);
  }

  /** Returns what a column adds whatever its entries are: a price, or its wish to opt out. */
  private double ownTerm(int j) {
    if (solution.cover().column()[j]) {
      return wishToOptOut(weightOf(j), priceOfOwner(j));
    }
    return solution.pairs().rowOfColumn()[j] < 0 ? Math.max(0, solution.price()[j]) : 0;
  }

  private double wishToOptOut(double ownWeight, double ownPrice) {
    return optOut == Double.NEGATIVE_INFINITY
        ? 0
        : Math.max(0, Gap.excess(optOut, 0, ownWeight, ownPrice));
  }

  private double weightOf(int j) {
    int owner = solution.pairs().rowOfColumn()[j];
    return owner < 0 ? optOut : held[owner];
  }

  private double priceOfOwner(int j) {
    int owner = solution.pairs().rowOfColumn()[j];
    return owner < 0 ? 0 : Math.max(0, solution.profit()[owner]);
  }

  @Override
  public Reader<Found> open() {
    Cover cover = solution.cover();
    boolean allRows = !cover.hasColumns() && cover.size() == solution.rows();
    double[] forCovered = new double[solution.columns()];
    double[] forOthers = new double[allRows ? 0 : solution.columns()];
    for (int j = 0; j < forCovered.length; j++) {
      if (cover.column()[j]) {
        // To a covered row this column costs what the column gains over opting out.
        double own = Math.nextDown(weightOf(j) - priceOfOwner(j));
        forCovered[j] =
            optOut == Double.NEGATIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : Math.max(0, Math.nextDown(own - optOut));
        forOthers[j] = own;
      } else {
        forCovered[j] = Math.max(0, solution.price()[j]);
        if (!allRows) {
          forOthers[j] = Double.NEGATIVE_INFINITY;
        }
      }
    }
    Prices covered = new Prices(forCovered);
    Prices others = new Prices(forOthers);
    return (block, from, to) -> scanned(block, covered, others, from, to);
  }

  private Found scanned(Rows block, Prices covered, Prices others, int from, int to) {
    Tally tally = new Tally();
    new RowGroup(block, ROWS_TOGETHER, 0, () -> new Finder(covered, others, tally))
        .scan(from, to, row -> row);
    return new Found(
        tally.sum, tally.worst, tally.columns.toIntArray(), tally.regrets.toDoubleArray());
  }

  @Override
  public Found merge(Found left, Found right) {
    IntArrayList columns = IntArrayList.wrap(left.columns);
    columns.addElements(columns.size(), right.columns);
    DoubleArrayList regrets = DoubleArrayList.wrap(left.regrets);
    regrets.addElements(regrets.size(), right.regrets);
    return new Found(
        left.sum + right.sum,
        Math.max(left.worst, right.worst),
        columns.toIntArray(),
        regrets.toDoubleArray());
  }

  /** What one reading has found so far. */
  private static final class Tally {
    final IntArrayList columns = new IntArrayList();
    final DoubleArrayList regrets = new DoubleArrayList();
    final Int2IntOpenHashMap placeOfColumn = new Int2IntOpenHashMap();

    double sum;
    double worst;

    void regret(int column, double amount) {
      int at = placeOfColumn.computeIfAbsent(column, unseen -> columns.size());
      if (at == columns.size()) {
        columns.add(column);
        regrets.add(amount);
      }
      regrets.set(at, Math.max(amount, regrets.getDouble(at)));
    }
  }

  /** Finds a covered row's regret, or the regrets that another row gives the covered columns. */
  private final class Finder extends Seeker {
    private final Prices forCovered;
    private final Prices forOthers;
    private final Tally tally;

    private int mate;
    private boolean covered;
    private double ownWeight;

    /** That of a covered row's column, or else the row's own. */
    private double price;

    private double term;

    Finder(Prices forCovered, Prices forOthers, Tally tally) {
      super(sign, forCovered);
      this.forCovered = forCovered;
      this.forOthers = forOthers;
      this.tally = tally;
    }

    @Override
    protected void open(int i) {
      mate = solution.pairs().columnOfRow()[i];
      covered = solution.cover().row()[i];
      if (covered) {
        ownWeight = mate < 0 ? optOut : held[i];
        price = mate < 0 ? 0 : forCovered.of(mate);
        term = wishToOptOut(ownWeight, price);
        aim(
            forCovered,
            Math.nextDown(Math.max(ownWeight - price, optOut)),
            Double.POSITIVE_INFINITY);
        // Ties pass the bar, and in some tables they are most cells.
        ignoreUpTo(ownWeight, price);
      } else {
        price = Math.max(0, solution.profit()[i]);
        term = mate < 0 ? price : 0;
        aim(forOthers, Math.nextDown(price), Double.POSITIVE_INFINITY);
      }
    }

    @Override
    protected void hit(int j, double weight, double worth) {
      if (j == mate) {
        return;
      }
      if (covered) {
        double excess = Gap.excess(weight, forCovered.of(j), ownWeight, price);
        if (excess > term) {
          term = excess;
          raise(Math.nextDown(worth));
        }
      } else if (solution.cover().column()[j]) {
        double excess = Gap.excess(weight, price, weightOf(j), priceOfOwner(j));
        if (excess > 0) {
          tally.regret(j, excess);
        }
      } else if (weight > optOut) {
        // The cover misses this entry.
        term = Double.POSITIVE_INFINITY;
        raise(Double.POSITIVE_INFINITY);
      }
    }

    @Override
    protected void close(int i) {
      tally.sum += term;
      tally.worst = term > tally.worst ? term : tally.worst;
    }
  }
}
