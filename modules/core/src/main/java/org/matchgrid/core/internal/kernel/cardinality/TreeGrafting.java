package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.GraftSwitches;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Team;

/**
 * MS-BFS-Graft of Azad, Buluc and Pothen, on threads. A phase grows disjoint alternating trees from
 * all free rows, augments in each tree that reached a free column, and grafts the columns of those
 * trees onto the others, which so need not be grown again. At the end of a phase every column next
 * to a tree without a leaf is in some tree.
 *
 * <p>In the paper threads race for columns with atomic operations. Here each column has an owner,
 * to which the others send offers, as cache lines that move between cores cost all that a second
 * thread gains. So the pairs depend on the number of threads, but not on their timing.
 */
public final class TreeGrafting {
  /** The paper's ratio between the two sides at which bottom-up work starts to pay. */
  private static final int ALPHA = 5;

  /** Vertices below which a step stays on one thread. */
  private static final int GRAIN = 1 << 6;

  private static final int SAMPLES = 256;
  private static final int COLUMNS_BETWEEN_POLLS = 1 << 10;

  private final Forest forest;
  private final ForestPart[] parts;
  private final GraftSwitches switches;
  private final Team team;
  private final Control control;
  private final IntArrayList roots;

  /** One free column of each tree that has reached any in this phase. */
  private final IntArrayList leaves = new IntArrayList();

  private TreeGrafting(
      Forest forest, int count, GraftSwitches switches, Team team, Control control) {
    this.forest = forest;
    this.switches = switches;
    this.team = team;
    this.control = control;
    roots = IntArrayList.wrap(Paths.free(forest.pairs().columnOfRow()));
    parts = new ForestPart[count];
    // Made on its own thread, a part shares no cache line with another.
    team.forParts(true, k -> parts[k] = new ForestPart(forest, k, count));
  }

  /** Makes the matching largest. Returns the cover from the free rows, or null if stopped. */
  public static @Nullable Cover solve(
      Graph graph, Pairs pairs, GraftSwitches switches, Control control) {
    int count = Math.min(control.threads(), 1 + (graph.byRows().columns() >> Forest.CHUNK_BITS));
    Forest forest = Forest.of(graph, pairs, count);
    Team.lead(
        count, control, team -> new TreeGrafting(forest, count, switches, team, control).run());
    return control.stopped() ? null : forest.cover(control);
  }

  private void run() {
    plant();
    while (grow()) {
      augment();
      forAll(forest.columns(), ForestPart::release);
      int active = roots.size() + sum(ForestPart::reachedColumns);
      if (switches.grafting() && active > sum(part -> part.released.size()) / ALPHA) {
        for (int k = 0; k < roots.size(); k++) {
          Bits.add(parts[0].parents, roots.getInt(k));
        }
        bottomUp();
      } else {
        forAll(forest.columns(), ForestPart::clear);
        plant();
      }
    }
  }

  private void plant() {
    team.forParts(
        roots.size() >= GRAIN,
        part -> {
          for (int k = part; k < roots.size(); k += parts.length) {
            parts[part].plant(roots.getInt(k));
          }
        });
  }

  /** Grows the trees as far as they go, and returns whether there is time and a path to augment. */
  private boolean grow() {
    while (!control.shouldStop()) {
      takeLeaves();
      int waiting = sum(ForestPart::waitingRows);
      if (waiting == 0) {
        return !leaves.isEmpty();
      }
      if (switches.bottomUp() && bottomUpPays(waiting)) {
        forAll(waiting, ForestPart::proposeFrontier);
        forAll(waiting, ForestPart::listUnreached);
        bottomUp();
      } else {
        forAll(waiting, ForestPart::scan);
        forAll(waiting, part -> part.settle(parts));
      }
    }
    return false;
  }

  private void takeLeaves() {
    for (ForestPart part : parts) {
      while (!part.leaves.isEmpty()) {
        int j = part.leaves.popInt();
        if (!Bits.has(forest.withLeaf(), forest.rootOfColumn()[j])) {
          Bits.add(forest.withLeaf(), forest.rootOfColumn()[j]);
          leaves.add(j);
        }
      }
    }
  }

  /** Compares the entries of the frontier with those of the columns outside, by samples. */
  private boolean bottomUpPays(int waiting) {
    int columns = forest.columns();
    int sampled = parts[0].waitingRows();
    if (waiting <= (columns - sum(ForestPart::reachedColumns)) / ALPHA
        || sampled == 0
        || columns == 0) {
      return false;
    }
    int samples = Math.min(SAMPLES, sampled);
    long ofRows = 0;
    long ofColumns = 0;
    for (long k = 0; k < samples; k++) {
      int j = (int) (k * columns / samples);
      ofRows += parts[0].waitingEntries((int) (k * sampled / samples));
      ofColumns += 1 + (forest.isReached(j) ? 0 : forest.graph().byColumns().length(j));
    }
    return (double) ofRows * waiting > (double) ofColumns * columns;
  }

  /** Attaches the columns that the parts have listed to the parents that they have proposed. */
  private void bottomUp() {
    int[] parents = parts[0].parents;
    for (int part = 1; part < parts.length; part++) {
      Bits.addAll(parents, parts[part].parents);
    }
    forAll(
        sum(part -> part.released.size()),
        part -> {
          int size = part.released.size();
          for (int from = 0; from < size && !control.shouldStop(); from += COLUMNS_BETWEEN_POLLS) {
            part.adopt(parents, from, Math.min(size, from + COLUMNS_BETWEEN_POLLS));
          }
        });
    forAll(forest.columns(), ForestPart::catchUp);
  }

  private void augment() {
    team.forParts(
        leaves.size() > 1,
        part -> {
          for (int k = part; k < leaves.size(); k += parts.length) {
            Paths.flip(forest.pairs(), forest.parentOfColumn(), leaves.getInt(k));
          }
        });
    leaves.clear();
    roots.removeIf(root -> Bits.has(forest.withLeaf(), root));
    control.progress("matching", forest.rows() - roots.size(), forest.rows());
  }

  private void forAll(int vertices, Consumer<ForestPart> work) {
    team.forParts(vertices >= GRAIN, part -> work.accept(parts[part]));
  }

  private int sum(ToIntFunction<ForestPart> count) {
    int sum = 0;
    for (ForestPart part : parts) {
      sum += count.applyAsInt(part);
    }
    return sum;
  }
}
