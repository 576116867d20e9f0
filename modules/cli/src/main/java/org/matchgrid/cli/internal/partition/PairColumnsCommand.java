package org.matchgrid.cli.internal.partition;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.partition.ColumnPairing;
import org.matchgrid.partition.ColumnPairings;
import org.matchgrid.partition.PairingOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code pair-columns} command. */
@Command(
    name = "pair-columns",
    description = "Pairs the columns of a matrix so that mates share many rows.",
    footer = {"%nExample:", "  matchgrid pair-columns docs/examples/circuit.mtx --out pairs.csv"})
public final class PairColumnsCommand extends SolveCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A matrix or hypergraph file, - for standard input, or grid:NAME.")
  private String file;

  @Mixin private PairingFlags flags;

  @Override
  protected Report solve(Session session) {
    PairingOptions options = flags.options();
    PatternInput input = PatternInput.read(session, file);
    SparseMatrix matrix = input.matrix();
    ColumnPairing pairing = session.solve(run -> ColumnPairings.pair(matrix, options, run));
    int[] mate = pairing.mateOfColumn();
    String matcher = Words.of(options.matcher());
    String neighbors = Words.of(options.neighbors());

    Report report = session.report("pair-columns");
    input.addSize(report);
    report.field("matcher", matcher).field("neighbors", neighbors);
    report.field("pairs", pairing.pairs()).field("weight", pairing.weight());
    report.field("bound", pairing.bound()).array("mateOfColumn", mate);
    report.line("method", matcher + " with " + neighbors);
    report.line("pairs", Words.number(pairing.pairs()) + " of " + Words.number(mate.length / 2));
    String bound = "; no pairing has more than " + Words.number(pairing.bound());
    report.line("weight", Words.count(pairing.weight(), "shared row") + bound);
    EntrySource together = sink -> matesTogether(matrix, mate).sendTo(sink);
    return report
        .withTable(() -> table(mate, input.columnNames()))
        .withMatrix(together)
        .figure(() -> new Figure.Spy("As given", matrix))
        .figure(() -> new Figure.Spy("With mates side by side", together));
  }

  /** Returns the lower column of each pair. */
  private static IntStream firsts(int[] mate) {
    return IntStream.range(0, mate.length).filter(column -> mate[column] > column);
  }

  private static EntrySource matesTogether(SparseMatrix matrix, int[] mate) {
    IntStream paired = firsts(mate).flatMap(column -> IntStream.of(column, mate[column]));
    IntStream free = IntStream.range(0, mate.length).filter(column -> mate[column] < 0);
    int[] rows = IntStream.range(0, matrix.rows()).toArray();
    return new Rearranged(matrix, rows, IntStream.concat(paired, free).toArray());
  }

  private static Report.Table table(int[] mate, List<String> names) {
    List<String> header = List.of("column", "mate", "columnName", "mateName");
    IntFunction<List<Object>> cells =
        column ->
            names.isEmpty()
                ? List.of(column, mate[column])
                : List.of(column, mate[column], names.get(column), names.get(mate[column]));
    return new Report.Table(
        header.subList(0, names.isEmpty() ? 2 : 4), () -> firsts(mate).mapToObj(cells).iterator());
  }
}
