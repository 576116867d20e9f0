package org.matchgrid.cli.internal.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.spike.Analysis;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.Solution;
import org.matchgrid.spike.SolveOptions;

/** Puts the solutions of a linear system into a report. The summary is that of the worst one. */
final class SystemReport {
  private SystemReport() {}

  static Report fill(Report report, SparseMatrix matrix, SolveOptions options, SystemRun run) {
    report.field("rows", matrix.rows()).field("entries", matrix.entries());
    report.line(
        "size",
        Words.count(matrix.rows(), "unknown")
            + ", "
            + Words.count(run.solutions().size(), "right-hand side"));
    addPreconditioner(report, run.analysis(), run.factors());
    addSolutions(report, options, run);
    addPhases(report, run);
    Analysis analysis = run.analysis();
    EntrySource reordered =
        new Rearranged(
            matrix,
            analysis.rowOrder(),
            analysis.columnOrder(),
            analysis.scaling().rowFactors(),
            analysis.scaling().columnFactors());
    int[] starts = analysis.blockBoundaries();
    int[] cuts = Arrays.copyOfRange(starts, 1, starts.length - 1);
    double[] history = run.worst().residualHistory();
    return report
        .withMatrix(reordered)
        .figure(() -> new Figure.Spy("As given", matrix))
        .figure(() -> new Figure.Spy("Scaled and reordered", reordered, cuts, cuts))
        .figure(
            () -> new Figure.Curve("Convergence", "iteration", "relative residual", history, true));
  }

  private static void addPreconditioner(Report report, Analysis analysis, Factorization factors) {
    int parts = analysis.blockBoundaries().length - 1;
    int tips = analysis.tips().length;
    String ordering = Words.of(analysis.ordering());
    report.field("parts", parts).field("ordering", ordering).field("tips", tips);
    report.field("coverRate", factors.coverRate()).field("factorEntries", factors.factorEntries());
    report.field("perturbedPivots", factors.perturbedPivots());
    report.array("rowOrder", analysis.rowOrder()).array("columnOrder", analysis.columnOrder());
    report.array("blockStarts", analysis.blockBoundaries());
    report.line(
        "blocks", parts + " (ordering: " + ordering + "), coupled at " + Words.count(tips, "tip"));
    report.line("cover rate", Words.decimal(100 * factors.coverRate(), 6) + "%");
    report.line(
        "factors",
        Words.count(factors.factorEntries(), "entry", "entries")
            + ", "
            + Words.count(factors.perturbedPivots(), "perturbed pivot"));
  }

  private static void addSolutions(Report report, SolveOptions options, SystemRun run) {
    Solution worst = run.worst();
    report
        .field("converged", worst.converged())
        .field("relativeResidual", worst.relativeResidual());
    report.field("iterations", worst.iterations()).field("restarts", worst.restarts());
    report.line(
        "converged",
        (worst.converged() ? "yes" : "no")
            + ", after "
            + Words.count(worst.iterations(), "iteration"));
    report.line(
        "residual",
        Words.decimal(worst.relativeResidual(), 3)
            + " (relative, of the original system; tolerance "
            + Words.decimal(options.tolerance(), 3)
            + ")");
    if (!worst.converged()) {
      report.field("advice", worst.advice());
      worst.advice().forEach(sentence -> report.line("advice", sentence));
    }
    List<double[]> values = run.solutions().stream().map(Solution::values).toList();
    report.array("solution", values.get(0)).array("residualHistory", worst.residualHistory());
    if (values.size() > 1) {
      report.array("solutions", values);
      report.array(
          "relativeResiduals",
          run.solutions().stream().mapToDouble(Solution::relativeResidual).toArray());
    }
    report.withTable(() -> table(values));
  }

  private static void addPhases(Report report, SystemRun run) {
    Map<String, Object> seconds = new LinkedHashMap<>();
    seconds.put("analyse", run.analysis().report().solveSeconds());
    seconds.put("factor", run.factors().report().solveSeconds());
    seconds.put(
        "iterate", run.solutions().stream().mapToDouble(one -> one.report().solveSeconds()).sum());
    report.field("phaseSeconds", seconds);
  }

  /** Has a column for each solution and nothing else, so that it can be read as start vectors. */
  private static Report.Table table(List<double[]> values) {
    List<String> header =
        values.size() == 1
            ? List.of("x")
            : IntStream.range(0, values.size()).mapToObj(k -> "x" + k).toList();
    return new Report.Table(
        header,
        () ->
            IntStream.range(0, values.get(0).length)
                .mapToObj(row -> values.stream().<Object>map(x -> x[row]).toList())
                .iterator());
  }
}
