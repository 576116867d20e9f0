package org.matchgrid.io.internal.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.NumberNames;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/**
 * Reads a DIMACS assignment problem. The nodes on "n" lines are the rows and all others are the
 * columns, each in ascending order and named by their numbers.
 */
final class DimacsReader {
  private final Lines lines;
  private String kind = "";

  private DimacsReader(Lines lines) {
    this.lines = lines;
    advance();
  }

  /** Returns whether the lines start with a DIMACS problem line, of any kind of problem. */
  static boolean isAt(Lines lines) {
    return new DimacsReader(lines).kind.equals("p")
        && lines.rest().matches("(?i)\\s*(asn|min|max|sp|edge|col|cnf)\\s+\\d+\\s+\\d+\\s*");
  }

  static void read(Input input, Target target) throws IOException {
    target.found(Format.DIMACS, "DIMACS assignment problem");
    if (target.expectDistinctCosts()) {
      input.keep();
    }
    try (Lines lines = new Lines(input)) {
      new DimacsReader(lines).readProblem(target);
    }
  }

  /** Moves past comments to the next line's letter, which is empty at the end of the file. */
  private void advance() {
    do {
      kind = lines.nextData() ? lines.word().toLowerCase(Locale.ROOT) : "";
    } while (kind.startsWith("c"));
  }

  private void readProblem(Target target) {
    if (!kind.equals("p") || !lines.word().equalsIgnoreCase("asn")) {
      throw lines.fault("a DIMACS assignment problem starts with \"p asn NODES ARCS\"");
    }
    int nodes = Limits.count(lines.whole("number of nodes"), "nodes", lines);
    long arcs = lines.whole("number of arcs");
    lines.end("the number of arcs");
    int[] sources = readSources(nodes);
    target.start(Shape.sparse(sources.length, nodes - sources.length, arcs), lines);
    long found = 0;
    for (; kind.equals("a"); advance()) {
      readArc(nodes, sources, target);
      found++;
    }
    if (!kind.isEmpty()) {
      throw lines.fault(
          "the line starts with " + Place.quote(kind) + " where an arc, \"a\", is needed");
    }
    if (found != arcs) {
      throw lines.fault("the file has " + found + " arcs, but the header promises " + arcs);
    }
    if (target.collects()) {
      target.names(
          names(Arrays.stream(sources)),
          names(IntStream.range(0, nodes).filter(node -> rank(sources, node) < 0)));
    }
  }

  private int[] readSources(int nodes) {
    IntArrayList sources = new IntArrayList();
    for (advance(); kind.equals("n"); advance()) {
      sources.add(lines.index("node", 1, nodes));
      lines.end("the node");
    }
    return sources.intStream().sorted().distinct().toArray();
  }

  private void readArc(int nodes, int[] sources, Target target) {
    int from = lines.index("node", 1, nodes);
    int to = lines.index("node", 1, nodes);
    int row = rank(sources, from);
    int notRow = rank(sources, to);
    if (row < 0 || notRow >= 0) {
      throw lines.fault(
          "the arc from "
              + (from + 1)
              + " to "
              + (to + 1)
              + " must lead from a node with an \"n\" line to one without");
    }
    target.add(row, to + notRow + 1, lines.real("cost"));
    lines.end("the cost");
  }

  /** Searches like {@link Arrays#binarySearch}, but at once where the sources come first. */
  private static int rank(int[] sources, int node) {
    int count = sources.length;
    if (count > 0 && sources[count - 1] == count - 1) {
      return node < count ? node : -count - 1;
    }
    return Arrays.binarySearch(sources, node);
  }

  private static List<String> names(IntStream nodes) {
    return new NumberNames(nodes.mapToLong(node -> node + 1L).toArray());
  }
}
