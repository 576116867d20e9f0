package org.matchgrid.core.internal.assign;

import java.util.List;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Vectors;

/** Single scans in this process, for the steps before and after a solve. */
public final class Scans {
  private final Scanner scanner;
  private long salt;

  public Scans(CostRows table, Control control) {
    scanner = new ThreadScanner(List.of(table), control);
    salt = control.seed();
  }

  /**
   * Returns the best columns of some rows, ascending, by {@code sign * cell - price}. An infinite
   * price hides a column. If the control has stopped, the answer must not be used.
   */
  public Candidates best(int[] rows, double sign, double[] prices, int width) {
    double[] floors = Vectors.filled(rows.length, Double.NEGATIVE_INFINITY);
    return scanner.ask(
        new Question(rows, floors, sign, Double.POSITIVE_INFINITY, width, 0, salt++),
        new Prices(prices));
  }
}
