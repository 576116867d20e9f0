package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Does the work of many rounds of bids at once, like the global update of a push-relabel method.
 *
 * <p>The last bidders of an auction wander from mate to mate, one round a step, until they hit a
 * free one. A search finds the shortest paths for all of them instead, in about as many supersteps
 * as a path changes blocks. It sets the prices as the bids would have, and moves the rows along one
 * path of each tree.
 *
 * <p>For waiting rows, paths lead from them to a free column, or to a column whose owner then has
 * no profit left, and prices rise. For waiting columns, paths lead to them from a free row, or from
 * a column that is given up, and prices fall. Both run along rows, so no block is transposed.
 */
public final class PathSearch {
  private final Solution solution;
  private final int[] waiting;
  private final Distances distances;

  /** The columns at which a path may end. */
  private final int[] ends;

  private final int[] parent;
  private final double[] parentWeight;

  /** Longer paths are of no use. */
  private double horizon;

  /** Prepares a search for all the waiting rows, or if lowering for all the waiting columns. */
  PathSearch(Solution solution, int[] waiting, double epsilon, boolean lowering) {
    this.solution = solution;
    this.waiting = waiting;
    distances = Distances.initial(solution, epsilon, lowering);
    int[] owner = solution.pairs().rowOfColumn();
    ends =
        lowering
            ? waiting
            : IntStream.range(0, owner.length)
                .filter(j -> owner[j] < 0 || !solution.cover().row()[owner[j]])
                .toArray();
    parent = Pairs.free(owner.length);
    parentWeight = new double[owner.length];
  }

  /**
   * Lowers every price as far as it can go without falling below 0 or giving a row over epsilon of
   * slack. No row is moved. Only a row of infinite profit may be free.
   */
  public static void lowerPrices(
      Coordinator<RowBlock> coordinator, Solution solution, double epsilon) {
    PathSearch search = new PathSearch(solution, new int[0], epsilon, true);
    if (search.spread(coordinator, new News.Whole(solution)) != null) {
      search.distances.reprice(solution, Relax.LONGEST);
    }
  }

  /**
   * Searches, and changes the solution.
   *
   * @param lacking what the replicas lack of the solution
   * @return what they lack afterwards, or null if the time ran out and nothing changed
   */
  @Nullable News run(Coordinator<RowBlock> coordinator, News lacking) {
    News news = spread(coordinator, lacking);
    if (news == null) {
      return null;
    }
    IntArrayList moved = new IntArrayList();
    double longest = choosePaths(moved);
    double reach =
        distances.lowering() || (moved.isEmpty() && horizon < Relax.LONGEST) ? horizon : longest;
    distances.reprice(solution, reach);
    Bids moves = new Bids();
    moved.forEach(
        j -> moves.add(parent[j], j, solution.price()[j], parentWeight[j] - solution.price()[j]));
    distances.conclude(solution, moves);
    return new News.Found(news, reach, moves);
  }

  /** Finds all distances up to the horizon, and returns what the replicas lack of them. */
  private @Nullable News spread(Coordinator<RowBlock> coordinator, News lacking) {
    News news = new News.Search(lacking, distances.epsilon(), distances.lowering());
    horizon = Math.min(nearEnough(), distances.lowering() ? Relax.LONGEST : lastProfit());
    int[] rows = sources();
    do {
      if (coordinator.control().shouldStop()) {
        return null;
      }
      Bids paths = coordinator.superstep(new Relax(news, rows, horizon));
      distances.shorten(paths);
      horizon = Math.min(horizon, nearEnough());
      rows = note(paths);
      news = new News.Paths(paths);
    } while (rows.length > 0);
    return news;
  }

  private int[] sources() {
    if (!distances.lowering()) {
      return waiting;
    }
    int[] own = solution.pairs().columnOfRow();
    return IntStream.range(0, own.length)
        .filter(i -> own[i] < 0 || distances.ofColumn()[own[i]] < horizon)
        .toArray();
  }

  /** Returns the rise in prices that would make every waiting row give up. */
  private double lastProfit() {
    double most = 0;
    for (int row : waiting) {
      most = Math.max(most, solution.cover().row()[row] ? Relax.LONGEST : stepsOfProfit(row));
    }
    return Math.min(most, Relax.LONGEST);
  }

  /** Returns the length of the shortest known path that ends at a column. */
  private double length(int end) {
    int owner = solution.pairs().rowOfColumn()[end];
    return distances.ofColumn()[end] + (owner < 0 ? 0 : stepsOfProfit(owner));
  }

  private double stepsOfProfit(int row) {
    return Math.floor(solution.profit()[row] / distances.epsilon()) + 1;
  }

  /** Returns the length within which there are as many ends as there are waiting. */
  private double nearEnough() {
    double[] lengths =
        Arrays.stream(ends)
            .mapToDouble(this::length)
            .filter(length -> length < Relax.LONGEST)
            .toArray();
    if (waiting.length == 0 || lengths.length < waiting.length) {
      return Relax.LONGEST;
    }
    Arrays.sort(lengths);
    return Math.floor(lengths[waiting.length - 1]);
  }

  /** Notes the last entry of each path, and returns the rows from which they go on. */
  private int[] note(Bids paths) {
    IntArrayList rows = new IntArrayList();
    paths.forEach(
        (row, column, offer, weight) -> {
          parent[column] = row;
          parentWeight[column] = weight;
          int owner = solution.pairs().rowOfColumn()[column];
          if (owner >= 0 && -offer < horizon) {
            rows.add(owner);
          }
        });
    return rows.toIntArray();
  }

  /** Lists the columns on the shortest path of each tree, and returns the longest such length. */
  private double choosePaths(IntArrayList moved) {
    int[] near = Arrays.stream(ends).filter(j -> length(j) < horizon + 1).toArray();
    IntArrays.stableSort(near, (a, b) -> Double.compare(length(a), length(b)));
    BitSet passed = new BitSet();
    double longest = 0;
    for (int end : near) {
      if (trace(end, passed, moved)) {
        longest = Math.floor(length(end));
      }
    }
    return longest;
  }

  /**
   * Adds the columns of a path to {@code moved}, unless it runs into the tree of an earlier one.
   */
  private boolean trace(int end, BitSet passed, IntArrayList moved) {
    int before = moved.size();
    for (int j = end; j >= 0 && parent[j] >= 0; j = solution.pairs().columnOfRow()[parent[j]]) {
      if (passed.get(parent[j])) {
        moved.size(before);
        return false;
      }
      passed.set(parent[j]);
      moved.add(j);
    }
    return true;
  }
}
