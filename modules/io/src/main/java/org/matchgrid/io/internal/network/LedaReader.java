package org.matchgrid.io.internal.network;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Labels;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.NumberNames;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a LEDA graph, with each edge as it is listed. The labels of edges are no weights. */
public final class LedaReader {
  private static final String SIGNATURE = "LEDA.GRAPH";

  private LedaReader() {}

  /** Returns whether the lines start as a LEDA graph does. */
  public static boolean isAt(Lines lines) {
    return lines.nextData() && lines.word().equalsIgnoreCase(SIGNATURE);
  }

  /** Reads a graph in one pass. */
  public static void read(Input input, Target target) throws IOException {
    try (Lines lines = new Lines(input)) {
      if (!isAt(lines)) {
        throw lines.fault("a LEDA graph starts with " + SIGNATURE);
      }
      target.found(Format.LEDA, "LEDA graph");
      next(lines, "type of the nodes");
      next(lines, "type of the edges");
      long count = whole(lines, "number of nodes");
      if (count == -1 || count == -2) {
        // Later versions say here whether the graph is directed.
        count = whole(lines, "number of nodes");
      }
      int nodes = Limits.count(count, "nodes", lines);
      List<String> names = readNames(lines, nodes, target);
      int edges = Limits.count(whole(lines, "number of edges"), "edges", lines);
      target.start(Shape.sparse(nodes, nodes, edges), lines);
      boolean labelled = false;
      for (int edge = 0; edge < edges; edge++) {
        lines.nextOf(edge, edges, "edges");
        target.add(lines.index("node", 1, nodes), lines.index("node", 1, nodes), 1);
        lines.whole("reversed edge");
        labelled |= !label(lines).isEmpty();
      }
      lines.endOf(edges, "edges");
      if (labelled) {
        target.note("the labels of edges left out");
      }
      target.names(names, names);
    }
  }

  private static void next(Lines lines, String what) {
    if (!lines.nextData()) {
      throw lines.fault("the file is cut off before the " + what);
    }
  }

  private static long whole(Lines lines, String what) {
    next(lines, what);
    long number = lines.whole(what);
    lines.end("the " + what);
    return number;
  }

  /** Returns the labels of the nodes if they tell them apart, and else their numbers. */
  private static List<String> readNames(Lines lines, int nodes, Target target) {
    Set<String> names = new LinkedHashSet<>();
    for (int node = 0; node < nodes; node++) {
      lines.nextOf(node, nodes, "nodes");
      names.add(Labels.normal(label(lines)));
    }
    if (names.size() == nodes && !names.contains("")) {
      return List.copyOf(names);
    }
    target.note("nodes named by their numbers, as their labels do not tell them apart");
    return new NumberNames(LongStream.rangeClosed(1, nodes).toArray());
  }

  private static String label(Lines lines) {
    String text = lines.restAsValidUtf8().strip();
    int end = text.lastIndexOf("}|");
    if (!text.startsWith("|{") || end < 2) {
      throw lines.fault(Place.quote(text) + " stands where a label such as |{name}| is needed");
    }
    return text.substring(2, end).strip();
  }
}
