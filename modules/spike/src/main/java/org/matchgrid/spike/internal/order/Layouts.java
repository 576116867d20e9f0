package org.matchgrid.spike.internal.order;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;

/** Orders a square matrix symmetrically, cuts it into blocks and couples them. */
public final class Layouts {
  /** Past so many edges the partitioner costs more than the iterations that it tends to save. */
  private static final int MOST_EDGES_TO_PARTITION = 100_000;

  /** A layout and the ordering behind it. */
  public record Choice(Ordering ordering, Layout layout) {}

  private Layouts() {}

  /** Returns the layout that the options ask for; at the time limit, the best so far. */
  public static Choice choose(RowBlock matrix, SolveOptions options, Control control) {
    int n = matrix.rows();
    int parts = Math.min(options.parts(), n);
    RowBlock graph = Graphs.of(matrix.withoutZeros());
    Choice best = null;
    try {
      for (Ordering ordering : toTry(options.ordering(), graph, parts)) {
        control.progress("ordering", 0, 0);
        Layout layout =
            Couplings.choose(graph, blocks(graph, ordering, parts, control), options, control);
        if (best == null || layout.lostWeight() < best.layout().lostWeight()) {
          best = new Choice(ordering, layout);
        }
        if (layout.lostWeight() == 0) {
          break;
        }
      }
    } catch (TimeUp stopped) {
      // The orderings that ended in time still count.
    }
    return best == null ? unordered(graph, parts) : best;
  }

  /** Returns the orderings to try, the cheapest first. One block needs none. */
  private static List<Ordering> toTry(Ordering wanted, RowBlock graph, int parts) {
    if (parts == 1) {
      return List.of();
    }
    if (wanted != Ordering.AUTO) {
      return List.of(wanted);
    }
    List<Ordering> all =
        List.of(Ordering.NONE, Ordering.SLOAN, Ordering.SPECTRAL, Ordering.PARTITION);
    return graph.entries() / 2 <= MOST_EDGES_TO_PARTITION ? all : all.subList(0, all.size() - 1);
  }

  private static Choice unordered(RowBlock graph, int parts) {
    Lists blocks = Bands.cut(graph, Orders.natural(graph.rows()), parts);
    int[] noTips = new int[graph.rows()];
    Arrays.fill(noTips, Layout.NO_TIP);
    return new Choice(
        Ordering.NONE, new Layout(blocks.item(), blocks.start(), noTips, Double.POSITIVE_INFINITY));
  }

  private static Lists blocks(RowBlock graph, Ordering ordering, int parts, Control control) {
    return switch (ordering) {
      case SPECTRAL -> Bands.cut(graph, Spectral.order(graph, control), parts);
      case RCM -> Bands.cut(graph, Levels.reverseCuthillMcKee(graph, control), parts);
      case SLOAN -> Bands.cut(graph, Sloan.order(graph, control), parts);
      case PARTITION -> Parts.of(graph, parts, control);
      case NONE, AUTO -> Bands.cut(graph, Orders.natural(graph.rows()), parts);
    };
  }
}
