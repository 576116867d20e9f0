package org.matchgrid.core.internal.assign;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.engine.BlockEngine;
import org.matchgrid.core.internal.engine.BlockSet;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.engine.Program;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Assigns every row of a table that is given as blocks of {@link CostRows}, in this process or on a
 * grid, holding a few entries a row and never the table.
 *
 * <p>To use it, implement {@link CostRows#cells} and {@link CostRows#depth} in a record, {@link
 * #cut} the rows into blocks, and call {@link #solve} with a {@link Goal}, such as {@code
 * Goal.largest()} or {@code Goal.largest().within(1e-3).from(earlier.prices())}. The table must
 * have no NaN, and unless rows may opt out it must have an assignment of all rows: so put the
 * smaller side in the rows.
 *
 * <p>Each row keeps a shortlist of its best columns. An auction with shrinking epsilon bids from
 * the lists and rescans a row only when its list is spent ({@link ShortlistBidding}, {@link
 * ShortlistAuction}). It stops at the gap that was asked for, or hands over to the exact finish
 * ({@link ExactFinish}).
 *
 * <p>The number of threads never changes the result. A grid may change which of several optima
 * comes out. Where its core limit leaves no room for the lists, rows send single bids, and the
 * auction runs to a small gap without a proof.
 */
public final class RowSolver {
  /** The gap at which an auction ends that cannot be finished exactly. */
  private static final double PURE_GAP = 1e-6;

  /** A best column and the runner-up: what a bid is made of. */
  private static final int BID_WIDTH = 2;

  private static final int PHASES_BETWEEN_FINISHES = 3;

  private RowSolver() {}

  /** Makes the block of the rows from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface BlockMaker {
    CostRows block(int from, int to);
  }

  /**
   * Cuts the rows into blocks for the options' engine. A grid gets few, as each travels with its
   * copy of shared data, but at least {@code leastOnGrid}.
   */
  public static List<CostRows> cut(
      int rows, int leastOnGrid, RunOptions options, BlockMaker maker) {
    BlockEngine engine = BlockEngine.of(options);
    long parts = engine.isLocal() ? 1 : Math.max(2 * engine.members(), leastOnGrid);
    return LongStream.range(0, parts)
        .mapToObj(k -> maker.block((int) (rows * k / parts), (int) (rows * (k + 1) / parts)))
        .toList();
  }

  /** Solves on the options' engine. The blocks are consecutive and start at row 0. */
  public static Solution solve(List<CostRows> blocks, Goal goal, RunOptions options) {
    Shape shape = Shape.of(blocks);
    if (shape.rows() > shape.columns() && !goal.optional()) {
      throw new IllegalArgumentException("more rows than columns: " + shape);
    }
    BlockEngine engine = BlockEngine.of(options);
    if (engine.isLocal() || shape.rows() == 0) {
      Control control = new Control(options);
      return run(new ThreadScanner(blocks, control), shape, goal).with(control.costs());
    }
    try (BlockSet<CostRows> stored = engine.store(blocks)) {
      BlockSet.Outcome<Solution> outcome = stored.run(new OnGrid(shape, goal), options);
      return outcome.value().with(outcome.costs());
    }
  }

  private record OnGrid(Shape shape, Goal goal) implements Program<CostRows, Solution> {
    @Override
    public Solution run(Coordinator<CostRows> coordinator) {
      Goal resumed =
          coordinator
              .restored(GridScanner.Saved.class)
              .map(s -> goal.from(s.prices()))
              .orElse(goal);
      return RowSolver.run(new GridScanner(coordinator, shape), shape, resumed);
    }
  }

  private static Solution run(Scanner scanner, Shape shape, Goal goal) {
    long room = scanner.coreLimit() / Math.max(1, shape.rows()) / 2;
    // The dearer a scan is, the longer the list that it pays to keep.
    int wanted = shape.depth() >= 48 ? 64 : shape.depth() >= 8 || scanner.freeRows() > 0 ? 32 : 16;
    int width = (int) Math.max(BID_WIDTH, Math.min(wanted, room));
    Book book = new Book(scanner, shape, goal, width);
    if (shape.rows() == 0) {
      return Solution.of(book, 0, true);
    }
    if (width > BID_WIDTH) {
      scanner.gathered((long) shape.rows() * width);
    }
    double[] start = goal.prices();
    if (start != null) {
      double[] prices = Arrays.copyOf(start, book.columns);
      Vectors.shift(prices, -Vectors.least(prices));
      book.replacePrices(prices);
    }
    return bid(book, width > BID_WIDTH || goal.gap() > 0 ? goal.gap() : PURE_GAP);
  }

  private static Solution bid(Book book, double gap) {
    if (!book.rescan(book.allRows(), 0)) {
      return Solution.of(book, Double.POSITIVE_INFINITY, false);
    }
    FirstScan firstScan = FirstScan.of(book);
    ShortlistAuction auction = new ShortlistAuction(book);
    Solution last = null;
    for (int wait = 0; auction.phase(); wait--) {
      if (firstScan.proves(book)) {
        book.replacePrices(firstScan.price());
        return Solution.of(book, auction.total(), true);
      }
      double bound = book.bound();
      last = Solution.of(book, bound, false);
      if (gap > 0 && bound - auction.total() <= gap * Math.abs(auction.total())) {
        return last;
      }
      boolean more = auction.canRefine();
      if (!more || (gap == 0 && wait <= 0 && auction.isNearOptimum())) {
        ExactFinish.End end = ExactFinish.finish(book, more);
        if (end != ExactFinish.End.PREMATURE) {
          boolean proved = end == ExactFinish.End.PROVED;
          return Solution.of(book, proved ? Vectors.sum(book.mateWeight) : bound, proved);
        }
        wait = PHASES_BETWEEN_FINISHES;
      }
    }
    return last != null ? last : Solution.of(book, book.bound(), false);
  }
}
