package org.matchgrid.core.internal.solver.cardinality;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Method;
import org.matchgrid.core.internal.kernel.cardinality.Covers;
import org.matchgrid.core.internal.kernel.cardinality.Graph;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.HopcroftKarp;
import org.matchgrid.core.internal.kernel.cardinality.KarpSipser;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.Pattern;
import org.matchgrid.core.internal.kernel.cardinality.PothenFan;
import org.matchgrid.core.internal.kernel.cardinality.PushRelabel;
import org.matchgrid.core.internal.kernel.cardinality.TreeGrafting;
import org.matchgrid.core.internal.kernel.cardinality.Usable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.GraftSwitches;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The cardinality objective: a largest matching by a chosen method, with its cover. */
public final class Cardinality {
  private Cardinality() {}

  /**
   * Solves in this process.
   *
   * @param matchable a whole matrix, all of whose entries may be matched
   * @param start each row's column in a valid matching, which takes the place of Karp-Sipser
   */
  public static MatchResult solve(
      RowBlock matchable, Method method, int @Nullable [] start, Control control) {
    return solve(matchable, method, start, GraftSwitches.BOTH, control);
  }

  /** Solves in this process, with a say in what {@link Method#GRAFT} does. */
  public static MatchResult solve(
      RowBlock matchable,
      Method method,
      int @Nullable [] start,
      GraftSwitches switches,
      Control control) {
    Pairs pairs =
        start == null
            ? Pairs.none(matchable.rows(), matchable.columns())
            : Pairs.of(start.clone(), matchable.columns());
    Largest largest =
        method == Method.AUTO
            ? LargestMatching.solve(matchable, pairs, control)
            : new Largest(pairs, run(Pattern.of(matchable), method, pairs, switches, control));
    return result(largest, matchable.entries());
  }

  /**
   * Solves on the grid, by grafting.
   *
   * @param entries the number of entries that may be matched
   * @param start each row's column in a valid matching
   */
  public static MatchResult solve(
      Coordinator<RowBlock> coordinator,
      int rows,
      int columns,
      long entries,
      boolean keepZeros,
      int @Nullable [] start) {
    int[] first = start == null ? Pairs.free(rows) : start;
    Usable usable = Usable.stored(keepZeros);
    return result(GridLargestMatching.solve(coordinator, columns, usable, first, false), entries);
  }

  /** Every method searches from the smaller side, where fewer searches are in vain. */
  private static @Nullable Cover run(
      Pattern pattern, Method method, Pairs pairs, GraftSwitches switches, Control control) {
    Graph graph = Graph.of(pattern, control);
    if (graph == null) {
      return null;
    }
    if (pattern.rows() <= pattern.columns()) {
      return fromRows(graph, method, pairs, switches, control);
    }
    Cover cover = fromRows(graph.transposed(), method, pairs.transposed(), switches, control);
    return cover == null ? null : cover.transposed();
  }

  private static @Nullable Cover fromRows(
      Graph graph, Method method, Pairs pairs, GraftSwitches switches, Control control) {
    if (pairs.size() == 0) {
      KarpSipser.fill(graph, pairs, method != Method.GRAFT, control);
    }
    switch (method) {
      case GRAFT -> {
        return TreeGrafting.solve(graph, pairs, switches, control);
      }
      case PUSH_RELABEL ->
          new PushRelabel(graph.byRows(), pairs, control).runGuided(graph.byColumns());
      case POTHEN_FAN -> new PothenFan(graph.byRows(), pairs, control).run();
      case HOPCROFT_KARP -> new HopcroftKarp(graph.byRows(), pairs, control).run();
      default -> throw new IllegalArgumentException(method + " is no cardinality method");
    }
    return Covers.fromFreeRows(graph.byRows().asBlock(), pairs, control);
  }

  private static MatchResult result(Largest largest, long entries) {
    Pairs pairs = largest.pairs();
    Cover cover = largest.cover();
    if (cover == null) {
      int smallerSide = Math.min(pairs.columnOfRow().length, pairs.rowOfColumn().length);
      return MatchResult.unproved(pairs, entries, pairs.size(), smallerSide);
    }
    return MatchResult.proved(pairs, entries, pairs.size(), Proof.of(cover));
  }
}
