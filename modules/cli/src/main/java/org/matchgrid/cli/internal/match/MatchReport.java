package org.matchgrid.cli.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Objective;
import org.matchgrid.core.Pivots;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.sparse.Equilibrated;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Puts a matching into a report. */
public final class MatchReport {
  private MatchReport() {}

  /** Fills in the report of {@code match}. */
  public static Report fill(Report report, Input input, MatchOptions options, Matching matching) {
    String meaning =
        switch (options.objective()) {
          case PRODUCT -> "sum of the logarithms of the magnitudes";
          case SUM -> "sum of the magnitudes";
          case BOTTLENECK -> "smallest magnitude";
          case CARDINALITY -> "number of pairs";
        };
    report.field("task", Words.of(options.objective())).field("method", Words.of(options.method()));
    report.field("equilibrated", options.equilibrate()).field("keepZeros", options.keepZeros());
    addMatching(report, input, matching, meaning + (options.equilibrate() ? ", equilibrated" : ""));
    if (options.objective() == Objective.BOTTLENECK) {
      matching.certificate().ifPresent(certificate -> addHeavierCover(report, certificate));
    }
    report.array("permutation", matching.permutation());
    matching.pivots().ifPresent(pivots -> addPivots(report, pivots));
    double[] prices = ((MatchResult) matching).extras().prices();
    if (prices != null) {
      report.array("columnDuals", prices);
    }
    String title =
        options.symmetric() ? "In the order of the pivots" : "With the pairs on the diagonal";
    EntrySource pivoted = sink -> pivoted(input.matrix(), options, matching).sendTo(sink);
    return report
        .withTable(() -> pairs(input, matching))
        .withMatrix(pivoted)
        .figure(() -> new Figure.Spy("As given", input.matrix()))
        .figure(() -> new Figure.Spy(title, pivoted));
  }

  /** Adds the fields, arrays and lines that every matching has. */
  public static void addMatching(Report report, Input input, Matching matching, String meaning) {
    boolean proved = matching.optimal() && !input.rounded();
    report.field("rows", matching.rows()).field("columns", matching.columns());
    report.field("entries", matching.entries()).field("matched", matching.matched());
    report.field("objective", matching.objective()).field("optimal", proved);
    report.field("bound", matching.bound()).field("gap", matching.gap());
    report.array("columnOfRow", matching.columnOfRow());
    matching.certificate().ifPresent(certificate -> addCertificate(report, certificate));
    matching.scaling().ifPresent(scaling -> addScaling(report, scaling));

    report.line("size", Words.size(matching.rows(), matching.columns(), matching.entries()));
    int most = Math.min(matching.rows(), matching.columns());
    report.line("pairs", Words.number(matching.matched()) + " of " + Words.number(most));
    matching.shortage().ifPresent(shortage -> addShortage(report, input, shortage));
    report.line("objective", Words.decimal(matching.objective(), 12) + " (" + meaning + ")");
    addProof(report, input, matching.optimal(), matching.bound(), matching.gap(), matching.notes());
  }

  /** Adds the lines that say whether a result is proved, and what else was unusual. */
  public static void addProof(
      Report report, Input input, boolean optimal, double bound, double gap, List<String> remarks) {
    List<String> notes = new ArrayList<>(remarks);
    if (input.rounded()) {
      notes.add(Input.ROUNDED);
    }
    if (input.rounded() || !(optimal || Double.isFinite(bound))) {
      report.line("optimal", "not proved");
    } else if (optimal) {
      report.line("optimal", "yes, proved");
    } else {
      report.line(
          "optimal",
          "not proved; the optimum is no better than "
              + Words.decimal(bound, 12)
              + " (gap "
              + Words.decimal(gap, 3)
              + ")");
    }
    if (!notes.isEmpty()) {
      report.field("notes", notes);
      notes.forEach(note -> report.line("note", note));
    }
  }

  private static void addPivots(Report report, Pivots pivots) {
    int[] partners = pivots.partners();
    report.field("oneByOnePivots", pivots.oneByOne()).field("twoByTwoPivots", pivots.twoByTwo());
    report.array("pivotPartners", partners).array("pivotOrder", pivots.order());
    long left = where(partners, false).count();
    String counts =
        Words.number(pivots.oneByOne()) + " of 1x1, " + Words.number(pivots.twoByTwo()) + " of 2x2";
    report.line(
        "pivots", left == 0 ? counts : counts + ", " + Words.count(left, "row") + " left over");
  }

  private static void addCertificate(Report report, Certificate certificate) {
    report.array("coverRows", certificate.coverRows());
    report.array("coverColumns", certificate.coverColumns());
    report.array("rowDuals", certificate.rowDuals());
    report.array("columnDuals", certificate.columnDuals());
  }

  private static void addHeavierCover(Report report, Certificate certificate) {
    report.array("heavierCoverRows", certificate.heavierCoverRows());
    report.array("heavierCoverColumns", certificate.heavierCoverColumns());
  }

  private static void addScaling(Report report, Scaling scaling) {
    report.array("rowScaling", scaling.rowFactors());
    report.array("columnScaling", scaling.columnFactors());
  }

  private static void addShortage(Report report, Input input, Shortage shortage) {
    String why = Words.why(shortage, input.rowNames(), input.columnNames());
    report.field("shortage", why).line("why", why);
    report.array("shortageRows", shortage.rows()).array("shortageColumns", shortage.columns());
  }

  /** Returns a line for each pair, with indices from 0 and names where there are any. */
  public static Report.Table pairs(Input input, Matching matching) {
    int[] columnOfRow = matching.columnOfRow();
    List<String> header = new ArrayList<>(List.of("row", "column"));
    if (!input.rowNames().isEmpty()) {
      header.add("rowName");
    }
    if (!input.columnNames().isEmpty()) {
      header.add("columnName");
    }
    return new Report.Table(
        header,
        () ->
            IntStream.range(0, columnOfRow.length)
                .filter(row -> columnOfRow[row] >= 0)
                .mapToObj(row -> pair(input, row, columnOfRow[row]))
                .iterator());
  }

  private static List<Object> pair(Input input, int row, int column) {
    List<Object> cells = new ArrayList<>(List.of(row, column));
    if (!input.rowNames().isEmpty()) {
      cells.add(input.rowNames().get(row));
    }
    if (!input.columnNames().isEmpty()) {
      cells.add(input.columnNames().get(column));
    }
    return cells;
  }

  /**
   * Returns the scaled matrix with the pairs or pivots on its diagonal, and the rest after them.
   */
  private static EntrySource pivoted(EntrySource matrix, MatchOptions options, Matching matching) {
    int[] columnOfRow = matching.columnOfRow();
    int[] rowOfColumn = matching.rowOfColumn();
    int[] rowOrder =
        IntStream.concat(where(columnOfRow, true), where(columnOfRow, false)).toArray();
    int[] columnOrder =
        IntStream.concat(
                where(columnOfRow, true).map(i -> columnOfRow[i]), where(rowOfColumn, false))
            .toArray();
    return new Rearranged(
        options.equilibrate() ? new Equilibrated(matrix) : matrix,
        matching.pivots().map(Pivots::order).orElse(rowOrder),
        matching.pivots().map(Pivots::order).orElse(columnOrder),
        matching.scaling().map(Scaling::rowFactors).orElse(null),
        matching.scaling().map(Scaling::columnFactors).orElse(null));
  }

  private static IntStream where(int[] mates, boolean matched) {
    return IntStream.range(0, mates.length).filter(k -> (mates[k] >= 0) == matched);
  }
}
