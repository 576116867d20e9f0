package org.matchgrid.cli.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.spike.DenseSubgraph;
import org.matchgrid.spike.DenseSubgraphs;
import org.matchgrid.spike.SubgraphMeasure;
import org.matchgrid.spike.SubgraphMethod;
import org.matchgrid.spike.SubgraphOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code dense-subgraph} command. */
@Command(
    name = "dense-subgraph",
    description = "Finds K rows and K columns whose submatrix is heavy.",
    footer = {"%nExample:", "  matchgrid dense-subgraph docs/examples/circuit.mtx --size 10"})
public final class DenseSubgraphCommand extends SolveCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A matrix file, - for standard input, or grid:NAME.")
  private String file;

  @Option(
      names = "--size",
      paramLabel = "K",
      required = true,
      description = "How many rows and columns to choose. Required.")
  private int size;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "evolution (default), delete-min or first-fit.")
  private SubgraphMethod method = SubgraphOptions.defaults().method();

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "What ranks rows and columns: scalar-product (default), sum or max-entry.")
  private SubgraphMeasure measure = SubgraphOptions.defaults().measure();

  @Option(
      names = "--generations",
      paramLabel = "N",
      description = "Offspring that the evolution tries (default: ${DEFAULT-VALUE}).")
  private int generations = SubgraphOptions.defaults().generations();

  @Override
  protected Report solve(Session session) {
    SubgraphOptions options =
        SubgraphOptions.defaults()
            .withMethod(method)
            .withMeasure(measure)
            .withGenerations(generations);
    LocalInput input = session.read(file, Purpose.MATRIX);
    SparseMatrix matrix = input.sparse();
    DenseSubgraph found = session.solve(run -> DenseSubgraphs.find(matrix, size, options, run));
    Report report = session.report("dense-subgraph");
    report
        .field("size", size)
        .field("method", Words.of(method))
        .field("measure", Words.of(measure));
    report.field("weight", found.weight()).field("startWeight", found.startWeight());
    report.array("chosenRows", found.rows()).array("chosenColumns", found.columns());
    String gained =
        found.weight() > found.startWeight()
            ? ", evolved from " + Words.decimal(found.startWeight(), 12)
            : "";
    report.line("weight", Words.decimal(found.weight(), 12) + gained);
    report.line("rows", Words.some(found.rows(), input.rowNames()));
    report.line("columns", Words.some(found.columns(), input.columnNames()));
    EntrySource cornered =
        sink ->
            new Rearranged(
                    matrix,
                    inFront(found.rows(), matrix.rows()),
                    inFront(found.columns(), matrix.columns()))
                .sendTo(sink);
    int[] edge = {size};
    return report
        .withTable(() -> table(input, found))
        .withMatrix(cornered)
        .figure(() -> new Figure.Spy("As given", matrix))
        .figure(() -> new Figure.Spy("With the submatrix at the top left", cornered, edge, edge));
  }

  private static int[] inFront(int[] chosen, int count) {
    IntStream others = IntStream.range(0, count).filter(k -> Arrays.binarySearch(chosen, k) < 0);
    return IntStream.concat(IntStream.of(chosen), others).toArray();
  }

  private static Report.Table table(LocalInput input, DenseSubgraph found) {
    List<List<Object>> lines = new ArrayList<>();
    addLines(lines, "row", found.rows(), input.rowNames());
    addLines(lines, "column", found.columns(), input.columnNames());
    return new Report.Table(List.of("kind", "index", "name"), lines);
  }

  private static void addLines(
      List<List<Object>> lines, String kind, int[] chosen, List<String> names) {
    for (int index : chosen) {
      lines.add(List.of(kind, index, names.isEmpty() ? "" : names.get(index)));
    }
  }
}
