package org.matchgrid.cli.internal.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.assign.rules.StoredRules;
import org.matchgrid.cli.internal.assign.study.Balance;
import org.matchgrid.cli.internal.assign.study.Points;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySink;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/**
 * What every report of {@code assign} shows of its pairs: to people, and in tables and pictures.
 */
record AssignPage(Problem problem, Rules rules, Chosen chosen) {
  /** The most pairs that the summary on the terminal lists. */
  static final int SHOWN = 12;

  private static final int BINS = 10;

  /** Adds what was asked for. */
  void begin(Report report) {
    StoredRules.write(rules, report);
    problem.source().store(report);
    List<String> words = new ArrayList<>(rules.describe());
    Distance metric = problem.source().metric();
    if (metric != null) {
      words.add(1, Words.of(metric) + " distance");
    }
    if (problem.isGrouped()) {
      words.add("the same " + String.join(" and ", problem.source().design().same()));
    }
    report.line("options", String.join(", ", words));
  }

  /**
   * Adds what follows the objective.
   *
   * @param seats null if they are not known
   */
  void end(Report report, @Nullable Seats seats) {
    Loads rows =
        new Loads(
            problem.rows(), rules.rows(), chosen.loads(chosen.rows(), problem.rows().count()));
    Loads columns =
        new Loads(
            problem.columns(),
            rules.columns(),
            chosen.loads(chosen.columns(), problem.columns().count()));
    rows.summarise(report);
    columns.summarise(report);
    if (seats != null) {
      Arrays.stream(seats.best())
          .limit(3)
          .forEach(
              j ->
                  report.glimpse(
                      "one more seat", "in " + problem.columns().name(j) + " " + seats.worth(j)));
    }
    Problem.Space space = problem.space();
    if (space != null && problem.source().design().split() != null) {
      addBalance(
          Balance.of(space.given(), chosen.rows(), chosen.columns(), chosen.amounts()), report);
    }
    for (int k = 0; k < Math.min(SHOWN, chosen.size()); k++) {
      String times =
          chosen.amounts()[k] == 1 ? "" : ", " + Words.number(chosen.amounts()[k]) + " times";
      report.glimpse(
          "pair", problem.pair(chosen.rows()[k], chosen.columns()[k], chosen.costs()[k]) + times);
    }
    if (chosen.size() > SHOWN) {
      report.glimpse("pair", "... --out pairs.csv writes them all");
    }
    for (Side side : List.of(problem.rows(), problem.columns())) {
      if (!side.names().isEmpty()) {
        report.array(side.noun() + "Names", side.names());
      }
    }
    report.withTable(this::csv).withMatrix(this::sendPairs);
    if (space != null && space.given().axes().size() == 2 && chosen.size() > 0) {
      Points points = space.given();
      report.figure(
          () ->
              new Figure.Plane(
                  "The pairs",
                  points.axes(),
                  points.left(),
                  points.right(),
                  chosen.rows(),
                  chosen.columns()));
    }
    report.figure(this::histogram);
    if (!rules.columns().capacity().is(1)) {
      report.figure(columns::bars);
    }
    report.section("Rows that are unassigned or not full", () -> rows.table(rows::hasRoom, null));
    report.section("Pairs", this::pairs);
    report.section("The load of each column", () -> columns.table(column -> true, seats));
  }

  private static void addBalance(List<Balance> all, Report report) {
    List<Map<String, Object>> fields = new ArrayList<>();
    for (Balance each : all) {
      Map<String, Object> one = new LinkedHashMap<>(Map.of("covariate", each.covariate()));
      one.put("before", each.before());
      one.put("after", each.after());
      fields.add(one);
      report.glimpse(
          "balance",
          each.covariate()
              + ": standardised difference "
              + thousandths(each.before())
              + " before, "
              + thousandths(each.after())
              + " after");
    }
    report.field("balance", fields);
    report.section(
        "Standardised differences",
        () ->
            table(
                List.of("covariate", "before", "after"),
                all.size(),
                k ->
                    List.of(
                        all.get(k).covariate(),
                        rounded(all.get(k).before()),
                        rounded(all.get(k).after()))));
  }

  private static double rounded(double difference) {
    return Math.rint(1000 * difference) / 1000;
  }

  private static String thousandths(double difference) {
    return Double.isFinite(difference) ? Words.decimal(rounded(difference), 12) : "undefined";
  }

  static Report.Table table(List<String> header, int count, IntFunction<List<Object>> cells) {
    return new Report.Table(header, () -> IntStream.range(0, count).mapToObj(cells).iterator());
  }

  private boolean hasAmounts() {
    return rules.pairCapacity() > 1
        && rules.rows().capacity().most() > 1
        && rules.columns().capacity().most() > 1;
  }

  /** Returns a line for each pair, with indices from 0 and names where there are any. */
  Report.Table csv() {
    List<String> header = new ArrayList<>(List.of("row", "column"));
    List<IntFunction<Object>> cells =
        new ArrayList<>(List.of(k -> chosen.rows()[k], k -> chosen.columns()[k]));
    if (!problem.rows().names().isEmpty()) {
      header.add("rowName");
      cells.add(k -> problem.rows().name(chosen.rows()[k]));
    }
    if (!problem.columns().names().isEmpty()) {
      header.add("columnName");
      cells.add(k -> problem.columns().name(chosen.columns()[k]));
    }
    return withCosts(header, "cost", cells);
  }

  private Report.Table pairs() {
    return withCosts(
        new ArrayList<>(List.of("row", "column")),
        rules.noun(),
        new ArrayList<>(
            List.of(
                k -> problem.rows().name(chosen.rows()[k]),
                k -> problem.columns().name(chosen.columns()[k]))));
  }

  private Report.Table withCosts(
      List<String> header, String noun, List<IntFunction<Object>> cells) {
    header.add(noun);
    cells.add(k -> chosen.costs()[k]);
    if (hasAmounts()) {
      header.add("amount");
      cells.add(k -> chosen.amounts()[k]);
    }
    return table(header, chosen.size(), k -> cells.stream().map(cell -> cell.apply(k)).toList());
  }

  /** A plan of transport is a matrix of amounts; any other has the costs of its pairs. */
  private void sendPairs(EntrySink sink) {
    boolean amounts = hasAmounts();
    sink.start(problem.rows().count(), problem.columns().count(), chosen.size());
    for (int k = 0; k < chosen.size(); k++) {
      sink.add(
          chosen.rows()[k],
          chosen.columns()[k],
          amounts ? (double) chosen.amounts()[k] : chosen.costs()[k]);
    }
  }

  private Figure histogram() {
    double[] costs = chosen.costs();
    double least = Arrays.stream(costs).min().orElse(0);
    double width = Arrays.stream(costs).max().orElse(0) / BINS - least / BINS;
    double[] counts = new double[width > 0 ? BINS : 1];
    for (int k = 0; k < costs.length; k++) {
      counts[Math.min(counts.length - 1, (int) ((costs[k] - least) / width))] +=
          (double) chosen.amounts()[k];
    }
    List<String> labels =
        IntStream.range(0, counts.length)
            .mapToObj(bin -> "from " + Words.decimal(least + bin * width, 4))
            .toList();
    return new Figure.Bars("Pairs by " + rules.noun(), labels, counts);
  }
}
