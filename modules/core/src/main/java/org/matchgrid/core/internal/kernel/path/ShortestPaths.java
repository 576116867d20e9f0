package org.matchgrid.core.internal.kernel.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Matches free rows along shortest augmenting paths, one {@link Search} each, and keeps
 * complementary slackness. Either all rows are in the cover or none is; in that case a path may
 * also end by using up a row's profit, which is how spare columns, as the rows of a transpose, get
 * rid of their prices.
 *
 * <p>If the matrix has {@link Zones}, threads first make the searches that stay within one.
 */
public final class ShortestPaths {
  /** Fewer searches than this end sooner than the zones are found. */
  private static final int FEW = 1 << 9;

  private final RowBlock weights;
  private final Solution solution;
  private final Zones zones;
  private final Control control;
  private final Searcher anywhere;

  /** The one that ended the last run. */
  private Searcher last;

  public ShortestPaths(RowBlock weights, Solution solution, Zones zones, Control control) {
    this.weights = weights;
    this.solution = solution;
    this.zones = zones;
    this.control = control;
    anywhere = new Searcher(new Search(weights, solution), weights.size(), weights.fitsCache());
    last = anywhere;
  }

  /** Returns about how far prices moved in the last few searches. */
  public double recentLength() {
    return last.recentLength();
  }

  /** Returns whether the last run spent its work on tight entries rather than on the heap. */
  public boolean mostlyTies() {
    return last.mostlyTies();
  }

  /**
   * Matches all free rows, unless that would take over {@code passes} passes. After {@code
   * trialPasses} it believes a forecast of that.
   */
  public Outcome run(double trialPasses, double passes) {
    IntArrayList waiting = solution.bidders();
    if (waiting.size() >= FEW && zones.count() > 0) {
      Outcome outcome = runInZones(waiting, trialPasses, passes);
      if (outcome != Outcome.DONE) {
        return outcome;
      }
    }
    last = anywhere;
    return anywhere.run(waiting.toIntArray(), trialPasses, passes, control);
  }

  /** Leaves in the list the rows that no zone could match. */
  private Outcome runInZones(IntArrayList waiting, double trialPasses, double passes) {
    int[] rows = waiting.toIntArray();
    Searcher[] searchers = new Searcher[zones.count()];
    Outcome[] outcomes = new Outcome[searchers.length];
    control.parallel(
        searchers.length,
        k -> {
          Search search = anywhere.search.within(k + 1, zones);
          searchers[k] =
              new Searcher(search, weights.size() / searchers.length, weights.fitsCache());
          int[] own = between(rows, zones.firstRow(k + 1), zones.firstRow(k + 2));
          outcomes[k] = searchers[k].run(own, trialPasses, passes, control);
        });
    waiting.clear();
    Outcome outcome = Outcome.DONE;
    for (int k = 0; k < searchers.length; k++) {
      waiting.addAll(searchers[k].left);
      if (outcome == Outcome.DONE
          || (outcome == Outcome.OVER_BUDGET && outcomes[k] != Outcome.DONE)) {
        outcome = outcomes[k];
        last = searchers[k];
      }
    }
    return outcome;
  }

  private static int[] between(int[] ascending, int least, int beyond) {
    int from = Arrays.binarySearch(ascending, least);
    int to = Arrays.binarySearch(ascending, beyond);
    return Arrays.copyOfRange(ascending, from < 0 ? ~from : from, to < 0 ? ~to : to);
  }
}
