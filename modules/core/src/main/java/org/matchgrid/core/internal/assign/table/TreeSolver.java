package org.matchgrid.core.internal.assign.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.core.Engine;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.assign.Candidates;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.RowSolver;
import org.matchgrid.core.internal.assign.Scans;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.engine.Control;

/**
 * Solves for points in few dimensions. Both sets are put in the order of a k-d tree, which lets
 * scans skip far nodes. Every other point in that order makes an even sample, whose solution has
 * the broad shape of the prices, so the auction starts from it (a multiscale method).
 */
final class TreeSolver {
  /** In more dimensions than this a tree rules out too little. */
  static final int MOST_DIMENSIONS = 3;

  private static final int STRIDE = 2;
  private static final int LEAST_SAMPLE = 512;

  private TreeSolver() {}

  static Solution solve(PointTable points, Goal goal, Control control, boolean inProcess) {
    int[] rowOrder = Boxes.order(points.left(), points.dimension(), control);
    int[] columnOrder = Boxes.order(points.right(), points.dimension(), control);
    PointTable sorted = points.picked(rowOrder, columnOrder);
    boolean sampled = points.rows() >= STRIDE * LEAST_SAMPLE && !control.stopped();
    Goal started = sampled ? fromSample(sorted, goal, control) : goal;
    Boxes boxes = Boxes.around(sorted.right(), points.dimension());
    RunOptions options =
        inProcess ? control.remaining().withEngine(Engine.inProcess()) : control.remaining();
    List<CostRows> blocks =
        RowSolver.cut(
            sorted.rows(), 1, options, (from, to) -> new TreeRows(sorted.block(from, to), boxes));
    return RowSolver.solve(blocks, started, options).renumbered(rowOrder, columnOrder);
  }

  /** Prices each column so that no row of the sample would rather have it than its own. */
  private static Goal fromSample(PointTable sorted, Goal goal, Control control) {
    int[] rows =
        IntStream.range(0, sorted.rows() / STRIDE).map(k -> k * STRIDE + STRIDE / 2).toArray();
    int[] columns =
        IntStream.range(0, sorted.columns() / STRIDE).map(k -> k * STRIDE + STRIDE / 2).toArray();
    Solution sample = solve(sorted.picked(rows, columns), goal, control, true);
    if (!sample.optimal()) {
      return goal;
    }
    int[] all = IntStream.range(0, sorted.columns()).toArray();
    PointTable turned = sorted.picked(rows, all).transposed();
    CostRows seen =
        new TreeRows(turned.block(0, all.length), Boxes.around(turned.right(), sorted.dimension()));
    Candidates keenest = new Scans(seen, control).best(all, goal.sign(), sample.rowDuals(goal), 1);
    boolean spare = goal.optional() || sorted.rows() < sorted.columns();
    double[] prices = keenest.ceiling();
    Arrays.setAll(prices, j -> spare ? Math.max(0, prices[j]) : prices[j]);
    return goal.from(prices);
  }
}
