package org.matchgrid.cli.internal.match;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.io.internal.report.StoredResult;

/** Reads back what {@link MatchReport} stored. */
public final class StoredMatchings {
  private static final List<String> INDICES =
      List.of(
          "columnOfRow", "coverRows", "coverColumns", "heavierCoverRows", "heavierCoverColumns");
  private static final List<String> NUMBERS =
      List.of("rowDuals", "columnDuals", "rowScaling", "columnScaling", "objectives");
  private static final List<String> SINGLES = List.of("maxCost", "gap");

  private StoredMatchings() {}

  /** Returns all that a stored result says, for the verifier to judge. */
  public static Claim claim(StoredResult stored) {
    Map<String, int[]> indices = new HashMap<>();
    Map<String, double[]> numbers = new HashMap<>();
    INDICES.stream().filter(stored::has).forEach(name -> indices.put(name, stored.ints(name)));
    NUMBERS.stream().filter(stored::has).forEach(name -> numbers.put(name, stored.doubles(name)));
    SINGLES.stream()
        .filter(stored::has)
        .forEach(name -> numbers.put(name, new double[] {stored.number(name)}));
    return new Claim(
        stored.text("task"),
        stored.has("equilibrated") && stored.flag("equilibrated"),
        stored.has("keepZeros") && stored.flag("keepZeros"),
        (int) stored.number("rows"),
        (int) stored.number("columns"),
        (long) stored.number("entries"),
        (int) stored.number("matched"),
        stored.number("objective"),
        stored.has("bound") ? stored.number("bound") : Double.NaN,
        stored.flag("optimal"),
        indices,
        numbers);
  }

  /** Returns the pairs and prices of a stored result, which is all that a warm start uses. */
  public static Matching start(StoredResult stored, Path file) {
    int[] columnOfRow = stored.ints("columnOfRow");
    int columns = (int) stored.number("columns");
    if (columns < 0) {
      throw new InputException(file + ": columns is negative");
    }
    for (int column : columnOfRow) {
      if (column < -1 || column >= columns) {
        throw new InputException(file + ": columnOfRow has " + column + ", which is no column");
      }
    }
    double[] prices = stored.has("columnDuals") ? stored.doubles("columnDuals") : new double[0];
    Proof duals = new Proof(Cover.allRows(columnOfRow.length, columns), new double[0], prices);
    return MatchResult.proved(Pairs.of(columnOfRow, columns), 0, 0, duals);
  }
}
