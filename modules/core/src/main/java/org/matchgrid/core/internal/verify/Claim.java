package org.matchgrid.core.internal.verify;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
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
    Map<String, double[]> numbers) {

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
    return options.maxCost().isPresent()
        ? claim.withMaxCost(options.maxCost().getAsDouble())
        : claim;
  }

  private static Claim of(String task, boolean equilibrated, boolean keepZeros, Matching result) {
    Map<String, int[]> indices = new HashMap<>();
    Map<String, double[]> numbers = new HashMap<>();
    indices.put("columnOfRow", result.columnOfRow());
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

  /** Returns this claim for an assignment under a maximum cost. */
  public Claim withMaxCost(double maxCost) {
    Map<String, double[]> more = new HashMap<>(numbers);
    more.put("maxCost", new double[] {maxCost});
    return new Claim(
        task,
        equilibrated,
        keepZeros,
        rows,
        columns,
        entries,
        matched,
        objective,
        bound,
        optimal,
        indices,
        more);
  }

  /** Returns whether the entries are signed costs. */
  public boolean isAssignment() {
    return task.equals("min-cost") || task.equals("max-cost");
  }

  /** Returns what turns a total of weights into the objective, and back. */
  double sign() {
    return task.equals("min-cost") ? -1 : 1;
  }

  /** Returns the weight of leaving a row and a column unassigned, where that is a choice. */
  OptionalDouble missWeight() {
    return isAssignment() && numbers.containsKey("maxCost")
        ? OptionalDouble.of(sign() * finiteNumbers("maxCost", 1)[0])
        : OptionalDouble.empty();
  }

  int[] indices(String name) {
    int[] list = indices.get(name);
    if (list == null) {
      throw new Rejection(name + " is missing");
    }
    return list;
  }

  double[] finiteNumbers(String name, int length) {
    double[] list = numbers.get(name);
    if (list == null) {
      throw new Rejection(name + " is missing");
    }
    Rejection.require(list.length == length, name + " has the wrong length");
    for (int k = 0; k < length; k++) {
      if (!Double.isFinite(list[k])) {
        throw new Rejection(name + "[" + k + "] is not finite");
      }
    }
    return list;
  }
}
