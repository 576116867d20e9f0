package org.matchgrid.cli.internal.linear;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.spike.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description =
        "Solves a sparse linear system A x = b. Exits with status 1 if it does not converge.",
    footer = {"%nExample:", "  matchgrid solve docs/examples/circuit.mtx --out x.csv"})
public final class SolveSystemCommand extends SolveCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A real, square matrix: a file, - for standard input, or grid:NAME.")
  private String file;

  @Option(
      names = "--rhs",
      paramLabel = "FILE",
      description = "Right-hand sides, one a column (default: A times ones).")
  private @Nullable String sidesFile;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A start vector, or one for each right-hand side (default: zeros).")
  private @Nullable String startsFile;

  @Option(
      names = "--preconditioner",
      paramLabel = "FILE",
      description = "A matrix near A, to be reordered and factored in its place.")
  private @Nullable String preconditionerFile;

  @Mixin private SystemFlags flags;

  @Override
  protected Report solve(Session session) {
    SolveOptions options = flags.options();
    SystemMatrix matrix = SystemMatrix.read(session, file);
    SystemMatrix preconditioner =
        preconditionerFile == null ? matrix : SystemMatrix.read(session, preconditionerFile);
    int rows = matrix.values().rows();
    if (preconditioner.values().rows() != rows) {
      throw new InputException(
          preconditionerFile
              + ": the preconditioner has "
              + preconditioner.values().rows()
              + " rows, but the matrix has "
              + rows);
    }
    List<double[]> sides =
        sidesFile == null
            ? List.of(rowSums(matrix.values()))
            : vectors(session, sidesFile, "right-hand side", rows);
    List<double[]> starts = starts(session, sides.size(), rows);
    SystemRun solved;
    try {
      solved =
          session.solve(
              run ->
                  SystemRun.of(
                      matrix.values(), preconditioner.values(), sides, starts, options, run));
    } catch (InputException refusal) {
      throw matrix.singularity().or(preconditioner::singularity).orElse(refusal);
    }
    if (!solved.worst().converged()) {
      session.reject();
    }
    return SystemReport.fill(session.report("solve"), matrix.values(), options, solved);
  }

  private static double[] rowSums(SparseMatrix matrix) {
    double[] sums = new double[matrix.rows()];
    matrix.sendTo((row, column, value) -> sums[row] += value);
    return sums;
  }

  private List<double[]> starts(Session session, int sides, int rows) {
    List<double[]> starts =
        startsFile == null
            ? List.of(new double[rows])
            : vectors(session, startsFile, "start vector", rows);
    if (starts.size() != 1 && starts.size() != sides) {
      throw new InputException(
          startsFile
              + ": "
              + starts.size()
              + " start vectors for "
              + Words.count(sides, "right-hand side"));
    }
    return starts.size() == sides ? starts : Collections.nCopies(sides, starts.get(0));
  }

  /** Reads the columns of a file, and checks their length before any long work. */
  private static List<double[]> vectors(Session session, String name, String kind, int rows) {
    Matrix table = session.read(name, Purpose.VECTOR).matrix();
    int length = table.columns() == 0 ? 0 : table.rows();
    if (length != rows || length == 0) {
      throw new InputException(
          name
              + ": the "
              + kind
              + " has "
              + length
              + " values, but the matrix has "
              + rows
              + " rows");
    }
    DenseMatrix cells = (DenseMatrix) table;
    return IntStream.range(0, cells.columns())
        .mapToObj(k -> IntStream.range(0, rows).mapToDouble(row -> cells.get(row, k)).toArray())
        .toList();
  }
}
