package org.matchgrid.cli.internal.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.partition.Partition;
import org.matchgrid.partition.PartitionModel;
import org.matchgrid.partition.PartitionOptions;

/** Puts a partition into a report. */
final class PartitionReport {
  private static final int MOST_BARS = 64;

  private PartitionReport() {}

  static Report fill(Report report, PatternInput input, PartitionOptions options, Partition found) {
    int[] part = found.partOfVertex();
    long[] weights = found.partWeights();
    long heaviest = Arrays.stream(weights).max().orElse(0);
    input.addSize(report);
    report.field("model", Words.of(options.model())).field("vertices", part.length);
    report.field("parts", found.parts()).field("tries", options.tries());
    report.field("volume", found.volume()).field("imbalance", found.imbalance());
    report.field("weightLimit", found.weightLimit());
    report.array("partOfVertex", part).array("partWeights", weights);
    report.line(
        "model", Words.of(options.model()) + ", " + Words.count(part.length, "vertex", "vertices"));
    long empty = found.parts() - Arrays.stream(part).distinct().count();
    report.line(
        "parts", Words.number(found.parts()) + (empty > 0 ? ", " + empty + " of them empty" : ""));
    report.line("volume", Words.number(found.volume()));
    report.line(
        "imbalance",
        Words.percent(found.imbalance())
            + " (the heaviest part weighs "
            + Words.number(heaviest)
            + ", the limit is "
            + Words.number(found.weightLimit())
            + ")");
    report.figure(() -> new Figure.Spy("As given", input.matrix()));
    if (options.model() == PartitionModel.MEDIUM_GRAIN) {
      addEntries(report, input.pattern(), part);
    } else {
      addLines(report, input, options.model(), part, found.parts());
    }
    return weights.length > MOST_BARS ? report : report.figure(() -> bars(weights));
  }

  private static Figure bars(long[] weights) {
    List<String> labels = IntStream.range(0, weights.length).mapToObj(p -> "part " + p).toList();
    return new Figure.Bars(
        "Weights of the parts", labels, Arrays.stream(weights).asDoubleStream().toArray());
  }

  /** Adds the table and the matrix for parts of whole columns or rows. */
  private static void addLines(
      Report report, PatternInput input, PartitionModel model, int[] part, int parts) {
    boolean ofColumns = model == PartitionModel.ROW_NET;
    List<String> names = ofColumns ? input.columnNames() : input.rowNames();
    IntFunction<List<Object>> cells =
        vertex ->
            names.isEmpty()
                ? List.of(vertex, part[vertex])
                : List.of(vertex, part[vertex], names.get(vertex));
    List<String> header = List.of("vertex", "part", "name").subList(0, names.isEmpty() ? 2 : 3);
    Supplier<Figure.Spy> sorted =
        () ->
            model == PartitionModel.EDGES
                ? sortedGraph(input.matrix(), part, parts)
                : sorted(input.matrix(), ofColumns, part, parts);
    report.withTable(() -> table(header, part.length, cells));
    report.withMatrix(sink -> sorted.get().matrix().sendTo(sink)).figure(sorted::get);
  }

  /** Sorts the vertices by part, and the nets too, with those that are cut or empty at the end. */
  private static Figure.Spy sorted(SparseMatrix matrix, boolean ofColumns, int[] part, int parts) {
    BorderedOrder order = BorderedOrder.of(matrix, ofColumns, part, parts);
    return new Figure.Spy(
        "Sorted by part, with the cut nets last",
        new Rearranged(matrix, order.rows(), order.columns()),
        order.rowBorders(),
        order.columnBorders());
  }

  /** Sorts both sides alike, so that the edges that are cut lie outside the diagonal blocks. */
  private static Figure.Spy sortedGraph(SparseMatrix matrix, int[] part, int parts) {
    BorderedOrder order = BorderedOrder.of(matrix, false, part, parts);
    return new Figure.Spy(
        "Sorted by part",
        new Rearranged(matrix, order.rows(), order.rows()),
        order.rowBorders(),
        order.rowBorders());
  }

  /** Adds the table and the matrix for parts of single entries. */
  private static void addEntries(Report report, RowBlock pattern, int[] part) {
    int[] row = new int[part.length];
    for (int i = 0; i < pattern.rows(); i++) {
      Arrays.fill(row, pattern.start()[i], pattern.start()[i + 1], i);
    }
    int[] column = Arrays.copyOf(pattern.column(), part.length);
    report.array("rowOfVertex", row).array("columnOfVertex", column);
    List<String> header = List.of("row", "column", "part");
    report.withTable(() -> table(header, part.length, e -> List.of(row[e], column[e], part[e])));
    EntrySource owners =
        sink -> {
          sink.start(pattern.rows(), pattern.columns(), part.length);
          for (int e = 0; e < part.length; e++) {
            sink.add(row[e], column[e], part[e] + 1.0);
          }
        };
    report.withMatrix(owners).figure(() -> new Figure.Spy("Each entry's part, from 1", owners));
  }

  private static Report.Table table(
      List<String> header, int rows, IntFunction<List<Object>> cells) {
    return new Report.Table(header, () -> IntStream.range(0, rows).mapToObj(cells).iterator());
  }
}
