package org.matchgrid.cli.internal.match;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Puts a block form into a report. */
final class BlocksReport {
  /** With more blocks than this, the picture divides only the three parts. */
  private static final int MOST_LINES = 40;

  private final Input input;
  private final BlockForm form;
  private final int[] rowOrder;
  private final int[] columnOrder;
  private final int[] rowBoundaries;
  private final int[] columnBoundaries;
  private final int firstSquare;
  private final int afterSquare;

  BlocksReport(Input input, BlockForm form) {
    this.input = input;
    this.form = form;
    rowOrder = form.rowOrder();
    columnOrder = form.columnOrder();
    rowBoundaries = form.rowBoundaries();
    columnBoundaries = form.columnBoundaries();
    firstSquare = form.firstSquareBlock();
    afterSquare = firstSquare + form.squareBlocks();
  }

  Report fill(Report report) {
    int largest =
        IntStream.range(firstSquare, afterSquare)
            .map(block -> rowBoundaries[block + 1] - rowBoundaries[block])
            .max()
            .orElse(0);
    report.field("rows", rowOrder.length).field("columns", columnOrder.length);
    report.field("structuralRank", form.structuralRank()).field("blocks", form.squareBlocks());
    report.field("largestBlock", largest).field("firstSquareBlock", firstSquare);
    report.array("rowOrder", rowOrder).array("columnOrder", columnOrder);
    report.array("rowBoundaries", rowBoundaries).array("columnBoundaries", columnBoundaries);
    report.array("columnOfRow", form.columnOfRow());

    report.line("size", Words.size(rowOrder.length, columnOrder.length));
    int most = Math.min(rowOrder.length, columnOrder.length);
    String rank = Words.number(form.structuralRank()) + " of " + Words.number(most);
    report.line("structural rank", stopped() ? "at least " + rank : rank);
    report.line("square part", stopped() ? "not decomposed" : squarePart(largest));
    addPart(report, "underdetermined", form.underdeterminedRows(), form.underdeterminedColumns());
    addPart(report, "overdetermined", form.overdeterminedRows(), form.overdeterminedColumns());

    EntrySource triangular = new Rearranged(input.matrix(), rowOrder, columnOrder);
    return report
        .withTable(this::table)
        .withMatrix(triangular)
        .figure(() -> new Figure.Spy("As given", input.matrix()))
        .figure(
            () ->
                new Figure.Spy(
                    "Block triangular form",
                    triangular,
                    lines(rowBoundaries),
                    lines(columnBoundaries)));
  }

  private boolean stopped() {
    return form.report().stoppedAtTimeLimit();
  }

  private String squarePart(int largest) {
    int size = rowBoundaries[afterSquare] - rowBoundaries[firstSquare];
    if (size == 0) {
      return "none";
    }
    String blocks = Words.count(size, "row") + " in " + Words.count(form.squareBlocks(), "block");
    return form.squareBlocks() == 1 ? blocks : blocks + ", the largest of " + Words.number(largest);
  }

  private void addPart(Report report, String name, int[] rows, int[] columns) {
    report.array(name + "Rows", rows).array(name + "Columns", columns);
    if (rows.length + columns.length > 0) {
      String theRows = listed(rows, "row", input.rowNames());
      report.line(name, theRows + " and " + listed(columns, "column", input.columnNames()));
    }
  }

  private static String listed(int[] indices, String noun, List<String> names) {
    String count = Words.count(indices.length, noun);
    return indices.length == 0 ? count : count + " (" + Words.some(indices, names) + ")";
  }

  private int[] lines(int[] boundaries) {
    IntStream all =
        boundaries.length <= MOST_LINES
            ? Arrays.stream(boundaries)
            : IntStream.of(boundaries[firstSquare], boundaries[afterSquare]);
    return all.filter(at -> at > 0 && at < boundaries[boundaries.length - 1]).distinct().toArray();
  }

  /** Returns a line for each row and then for each column, in their new order. */
  private Report.Table table() {
    return new Report.Table(
        List.of("side", "index", "name", "place", "block", "part"),
        () ->
            Stream.concat(
                    cells("row", rowOrder, rowBoundaries, input.rowNames()),
                    cells("column", columnOrder, columnBoundaries, input.columnNames()))
                .iterator());
  }

  private Stream<List<Object>> cells(
      String side, int[] order, int[] boundaries, List<String> names) {
    int[] blockAt = new int[order.length];
    for (int block = 0; block + 1 < boundaries.length; block++) {
      Arrays.fill(blockAt, boundaries[block], boundaries[block + 1], block);
    }
    return IntStream.range(0, order.length)
        .mapToObj(
            at -> {
              String name = names.isEmpty() ? "" : names.get(order[at]);
              return List.of(side, order[at], name, at, blockAt[at], part(blockAt[at]));
            });
  }

  private String part(int block) {
    if (stopped()) {
      return "unknown";
    }
    if (block < firstSquare) {
      return "underdetermined";
    }
    return block < afterSquare ? "square" : "overdetermined";
  }
}
