package org.matchgrid.cli.internal.align;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.align.Network;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.layout.Layouts;
import org.matchgrid.io.internal.read.KeptFile;
import org.matchgrid.io.internal.report.Report;

/**
 * The prior of an alignment, from a file and in the order of the two networks' nodes.
 *
 * @param skipped the scores of nodes that the networks lack, which sequence searches always have
 */
record PriorInput(SparseMatrix scores, long skipped) {
  static PriorInput read(Session session, String file, NetworkInput first, NetworkInput second) {
    boolean named = first.named() || second.named();
    LocalInput read =
        named && !file.startsWith(Site.STORED)
            ? session.read(file, Purpose.MATRIX, given -> readNamed(file, given, first, second))
            : session.read(file, Purpose.MATRIX);
    boolean indexList = isIndexList(read);
    RowBlock listed = RowBlock.of(read.sparse()).withoutZeros();
    Side rows = new Side(file, "row", read.rowNames(), listed.rows());
    Side columns = new Side(file, "column", read.columnNames(), listed.columns());
    int[] nodeOfRow = rows.nodes(first.network(), indexList);
    int[] nodeOfColumn = columns.nodes(second.network(), indexList);
    SparseMatrix.Builder builder =
        SparseMatrix.builder(first.network().nodes(), second.network().nodes());
    long skipped = 0;
    for (int row = 0; row < listed.rows(); row++) {
      for (int e = listed.start()[row]; e < listed.start()[row + 1]; e++) {
        int column = listed.column()[e];
        if (listed.value()[e] < 0) {
          throw new InputException(
              "%s: the score in %s, %s is negative"
                  .formatted(file, rows.place(row), columns.place(column)));
        }
        if (nodeOfRow[row] < 0 || nodeOfColumn[column] < 0) {
          skipped++;
        } else {
          builder.add(nodeOfRow[row], nodeOfColumn[column], listed.value()[e]);
        }
      }
    }
    if (skipped == listed.entries()) {
      throw new InputException(
          file + ": no positive score goes from a node of the first network to one of the second");
    }
    return new PriorInput(builder.build(), skipped);
  }

  /** Where the nodes' names are numbers, the reader takes them for positions or scores, or asks. */
  private static LocalInput readNamed(
      String file, ReadOptions given, NetworkInput first, NetworkInput second) {
    ReadOptions asNames = given.withFormat(Format.TRIPLETS).withRowNames(true);
    try (KeptFile kept = new KeptFile(Path.of(file))) {
      LocalInput read;
      try {
        read = LocalInput.of(kept.read(given));
      } catch (InputException doubt) {
        // Three columns are no table of scores, unless they fit the networks.
        if (!Layouts.asksTableOrTriplets(doubt)
            || !isNarrowMisfit(
                LocalInput.of(kept.read(given.withFormat(Format.TABLE))), first, second)) {
          throw doubt;
        }
        return LocalInput.of(kept.read(asNames));
      }
      return isIndexList(read) || isNarrowMisfit(read, first, second)
          ? LocalInput.of(kept.read(asNames))
          : read;
    }
  }

  private static boolean isIndexList(LocalInput read) {
    return (read.format() == Format.TRIPLETS || read.format() == Format.EDGES)
        && read.rowNames().isEmpty();
  }

  private static boolean isNarrowMisfit(LocalInput read, NetworkInput first, NetworkInput second) {
    return read.format() == Format.TABLE
        && read.rowNames().isEmpty()
        && read.matrix().columns() == 3
        && (second.network().nodes() != 3 || read.matrix().rows() != first.network().nodes());
  }

  void describe(Report report) {
    report.field("priorScores", scores.entries()).field("priorScoresSkipped", skipped);
    String unknown = "; skipped " + Words.number(skipped) + " of nodes that the networks lack";

    report.line("prior", Words.count(scores.entries(), "score") + (skipped > 0 ? unknown : ""));
  }

  /** The rows or the columns of the file. */
  private record Side(String file, String noun, List<String> names, int size) {
    /** Returns the node of each, or -1. A list of indices may end before the last node. */
    int[] nodes(Network network, boolean indexList) {
      if (names.isEmpty()) {
        if (size > network.nodes() || (size < network.nodes() && !indexList)) {
          throw new InputException(
              "%s: it has %s without names for a network of %s"
                  .formatted(file, Words.count(size, noun), Words.count(network.nodes(), "node")));
        }
        return IntStream.range(0, size).toArray();
      }
      Map<String, Integer> nodeOfName = new HashMap<>();
      network.names().forEach(name -> nodeOfName.put(name, nodeOfName.size()));
      return names.stream().mapToInt(name -> nodeOfName.getOrDefault(name, -1)).toArray();
    }

    String place(int index) {
      return noun + " " + Words.name(index, names);
    }
  }
}
