package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.AssignOptions;

/**
 * What a result says, trusted in nothing. Its lists go by their names in a stored result, such as
 * {@code coverRows} or {@code rowDuals}; one that the result lacks is absent.
 *
 * @param task the objective's name in lower case, or {@code min-cost} or {@code max-cost} for an
 *     assignment, which may have the one number {@code maxCost}
 */
public record Claim(
    String task,
    boolean equilibrated,
    boolean keepZeros,
    int rows,
    int columns,
    long entries,
    int matched,
    double objective,
    double bound,
    boolean optimal,
    Map<String, int[]> indices,
    Map<String, double[]> numbers)
    implements Serializable {

  /** What a result says of one assignment on its list of the best. */
  public record Listed(int[] columnOfRow, int matched, double objective) implements Serializable {}

  /** Returns the claim of a result in memory. */
  public static Claim of(MatchOptions options, Matching result) {
    return of(
        options.objective().name().toLowerCase(Locale.ROOT),
        options.equilibrate(),
        options.keepZeros(),
        result);
  }

  /** Returns the claim of an assignment in memory. */
  public static Claim of(AssignOptions options, Matching result) {
    Claim claim = of(options.maximize() ? "max-cost" : "min-cost", false, true, result);
    options.maxCost().ifPresent(limit -> claim.numbers.put("maxCost", new double[] {limit}));
    return claim;
  }

  private static Claim of(String task, boolean equilibrated, boolean keepZeros, Matching result) {
    Map<String, int[]> indices = new HashMap<>();
    Map<String, double[]> numbers = new HashMap<>();
    indices.put("columnOfRow", result.columnOfRow());
    if (!(result instanceof MatchResult own) || !Double.isNaN(own.extras().gap())) {
      numbers.put("gap", new double[] {result.gap()});
    }
    result
        .certificate()
        .ifPresent(
            proof -> {
              indices.put("coverRows", proof.coverRows());
              indices.put("coverColumns", proof.coverColumns());
              indices.put("heavierCoverRows", proof.heavierCoverRows());
              indices.put("heavierCoverColumns", proof.heavierCoverColumns());
              numbers.put("rowDuals", proof.rowDuals());
              numbers.put("columnDuals", proof.columnDuals());
            });
    result
        .scaling()
        .ifPresent(
            scaling -> {
              numbers.put("rowScaling", scaling.rowFactors());
              numbers.put("columnScaling", scaling.columnFactors());
            });
    return new Claim(
        task,
        equilibrated,
        keepZeros,
        result.rows(),
        result.columns(),
        result.entries(),
        result.matched(),
        result.objective(),
        result.bound(),
        result.optimal(),
        indices,
        numbers);
  }

  /** Returns whether the entries are signed costs. */
  public boolean isAssignment() {
    return task.equals("min-cost") || task.equals("max-cost");
  }

  /** Returns the goal that it claims to have met, before any equilibration. */
  public Goal goal() {
    if (!isAssignment()) {
      boolean product = task.equals("product");
      Weighting.Kind kind = product ? Weighting.Kind.LOGARITHM : Weighting.Kind.MAGNITUDE;
      return Goal.of(new Weighting(kind, keepZeros && !product, null));
    }
    Goal goal = Goal.of(task.equals("min-cost") ? Weighting.COSTS : Weighting.GAINS);
    double[] maxCost = numbers.get("maxCost");
    return maxCost == null ? goal : goal.orElse(maxCost[0]);
  }
}
