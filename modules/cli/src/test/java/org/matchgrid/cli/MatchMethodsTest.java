package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.report.StoredResult;

/** The methods and objectives of {@code match}, on one small matrix of each awkward kind. */
class MatchMethodsTest {
  private static final String GENERAL = "real general";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auction", "heavy"})
  void putsMorePairsBeforeMoreWeight(String method) {
    Path file = matrix(GENERAL, 2, 2, "1 1 2", "1 2 500", "2 2 3");
    assertFound(match(file, "--objective=sum", "--method=" + method), 2, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auction", "heavy"})
  void choosesTheBestRowsOfASingularOrTallMatrix(String method) {
    Path singular = matrix(GENERAL, 3, 3, "1 2 2", "2 1 6", "2 2 70", "2 3 9", "3 2 30");
    StoredResult result = match(singular, "--method=" + method);
    assertFound(result, 2, Math.log(9 * 30));
    assertThat(result.ints("permutation")).containsExactly(0, 2, 1);
    Path tall = matrix(GENERAL, 3, 2, "1 1 1", "1 2 1", "2 1 8", "3 1 20", "3 2 6");
    assertFound(match(tall, "--method=" + method), 2, Math.log(8 * 6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auction", "heavy", "half", "greedy"})
  void matchesAStoredZeroOnlyOnRequest(String method) {
    Path file = matrix(GENERAL, 2, 2, "1 1 7", "2 1 4", "2 2 0");
    assertFound(match(file, "--objective=sum", "--method=" + method), 1, 7);
    assertFound(match(file, "--objective=sum", "--method=" + method, "--keep-zeros"), 2, 7);
    assertFound(match(matrix(GENERAL, 3, 2), "--method=" + method), 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "graft", "push-relabel", "pothen-fan", "hopcroft-karp"})
  void aCardinalityMethodImpliesItsObjectiveAndCountsKeptZeros(String method) {
    Path file = matrix(GENERAL, 2, 2, "1 1 7", "2 1 4", "2 2 0");
    String objective = method.equals("auto") ? "--objective=cardinality" : "--seed=1";
    assertFound(match(file, objective, "--method=" + method), 1, 1);
    StoredResult kept = match(file, objective, "--method=" + method, "--keep-zeros");
    assertFound(kept, 2, 2);
    assertThat(kept.text("task")).isEqualTo("cardinality");
    assertThat(kept.flag("optimal")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auction", "heavy"})
  void weighsRepeatedImpliedComplexAndExtremeEntries(String method) {
    String chosen = "--method=" + method;
    Path repeated = matrix(GENERAL, 2, 2, "1 1 1", "2 2 2", "1 1 1", "1 2 8", "2 1 6", "2 1 -6");
    assertFound(match(repeated, chosen, "--objective=sum"), 2, 4);
    assertFound(match(matrix("real skew-symmetric", 2, 2, "2 1 -3"), chosen), 2, Math.log(9));
    Path complex = matrix("complex hermitian", 2, 2, "1 1 12 0", "2 1 5 12", "2 2 12 0");
    assertFound(match(complex, chosen, "--objective=sum"), 2, 26);
    Path extreme = matrix(GENERAL, 2, 2, "1 1 1e305", "1 2 1e-200", "2 1 1e-250");
    assertFound(match(extreme, chosen), 2, -450 * Math.log(10));
    assertThat(match(extreme, chosen, "--objective=sum").number("objective")).isEqualTo(1e-200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scaling", "fixed", "linear", "adaptive"})
  void anAuctionEndsAPriceWar(String schedule) {
    List<String> entries = new ArrayList<>();
    for (int cell = 0; cell < 25; cell++) {
      double value = cell % 5 == 4 ? 1e-4 : 2 + Math.ulp(2.0) * (cell * 7 % 4);
      entries.add((cell / 5 + 1) + " " + (cell % 5 + 1) + " " + value);
    }
    Path file = matrix(GENERAL, 5, 5, entries.toArray(String[]::new));
    StoredResult result = match(file, "--objective=sum", "--schedule=" + schedule);
    assertFound(result, 5, 8.0001);
    assertThat(result.text("method")).isEqualTo("auction");
    assertThat(result.number("bound")).isGreaterThanOrEqualTo(result.number("objective"));
  }

  @Test
  void provesThatTheSmallestEntryCannotBeLarger() {
    Path file = matrix(GENERAL, 2, 2, "1 1 90", "1 2 5", "2 1 -6", "2 2 2");
    StoredResult result = match(file, "--objective=bottleneck");
    assertFound(result, 2, 5);
    assertThat(result.flag("optimal")).isTrue();
    assertThat(result.ints("heavierCoverRows")).isEmpty();
    assertThat(result.ints("heavierCoverColumns")).containsExactly(0);
  }

  @Test
  void writesASymmetricMatrixScaledAndInTheOrderOfItsPivots() {
    Path file = matrix("real symmetric", 3, 3, "1 1 0.5", "2 1 1", "2 2 -16", "3 1 40");
    Path written = folder.resolve("pivoted.mtx");
    StoredResult result = match(file, "--symmetric", "--out=" + written);
    assertThat(result.ints("pivotPartners")).containsExactly(2, 1, 0);
    assertThat(result.number("twoByTwoPivots")).isEqualTo(1);
    assertThat(result.doubles("rowScaling")).isEqualTo(result.doubles("columnScaling"));
    SparseMatrix pivoted = MatrixFiles.read(written, ReadOptions.defaults()).sparse();
    assertThat(pivoted.get(0, 1)).isCloseTo(1, within(1e-12));
    assertThat(pivoted.get(1, 0)).isCloseTo(1, within(1e-12));
    assertThat(pivoted.get(2, 2)).isCloseTo(-1, within(1e-12));
  }

  @Test
  void storesTheAuctionsPricesForAWarmStart() {
    Path file = matrix(GENERAL, 2, 2, "1 1 9", "1 2 5", "2 1 8", "2 2 1");
    Path earlier = folder.resolve("earlier.json");
    double[] prices = Cli.stored(earlier, "match", file, "--method=auction").doubles("columnDuals");
    StoredResult again = match(file, "--method=auction", "--warm-start=" + earlier);
    assertThat(again.doubles("columnDuals")).isEqualTo(prices);
    assertFound(match(file, "--warm-start=" + earlier), 2, Math.log(40));
  }

  @ParameterizedTest
  @CsvSource({
    "--method=graft, --objective=sum, not for the objective sum",
    "--method=heavy, --max-rounds=5, none of the auction's options",
    "--method=auction, --matched-share=90, at most 1",
    "--method=exact, --symmetric, 'row 1, column 2'",
    "--method=hungarian, --json, hopcroft-karp"
  })
  void refusesBadOptionsInOneLine(String first, String second, String reason) {
    Cli refused = Cli.run("match", matrix(GENERAL, 2, 2, "1 2 1", "2 1 3"), first, second);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).hasLineCount(1).contains(reason);
  }

  private Path matrix(String kind, int rows, int columns, String... entries) {
    String header = "%%MatrixMarket matrix coordinate " + kind;
    String size = rows + " " + columns + " " + entries.length;
    return Cli.file(folder, "matrix.mtx", header, size, String.join("\n", entries));
  }

  /** Returns a stored result that {@code verify} has accepted. */
  private StoredResult match(Path file, String... options) {
    List<Object> arguments = new ArrayList<>(List.of("match", file));
    arguments.addAll(List.of(options));
    Path stored = folder.resolve("result.json");
    StoredResult result = Cli.stored(stored, arguments.toArray());
    Cli verified = Cli.run("verify", file, stored);
    assertThat(verified.status()).as(verified.out() + verified.err()).isZero();
    return result;
  }

  private static void assertFound(StoredResult result, int pairs, double objective) {
    assertThat(result.number("matched")).isEqualTo(pairs);
    assertThat(result.number("objective")).isCloseTo(objective, within(1e-9));
  }
}
