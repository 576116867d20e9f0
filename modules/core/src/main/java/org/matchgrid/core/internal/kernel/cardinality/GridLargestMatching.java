package org.matchgrid.core.internal.kernel.cardinality;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A largest matching of a matrix in blocks: tree grafting for the bulk, then cover pricing for the
 * long paths, or grafting to the end where the core would pass its limit.
 *
 * <p>Blocks hold rows only and are never transposed. So the direction of a search decides where its
 * roots are: bottom-up supersteps grow trees from the free columns, top-down ones from the free
 * rows. The pairs depend on the seed and on how the rows are cut into blocks.
 */
public final class GridLargestMatching {
  /** The bulk goes on while so many supersteps halve the missing pairs. */
  private static final int HALVING_STEPS = 4;

  /** Rescanning this many rows, or so many times the new ones, is cheaper than a superstep. */
  private static final int CHEAP_ROWS = 1 << 14;

  private static final int ALPHA = 5;

  /** Entries that a row gives to the first core, and the most that it gives in a later round. */
  private static final int FIRST_QUOTA = 6;

  private static final int LAST_QUOTA = 8;

  private final Coordinator<RowBlock> coordinator;
  private final Control control;
  private final Usable usable;
  private final Pairs pairs;
  private final int rows;
  private final int columns;
  private long salt;

  /** A matching to resume from, which is valid for the same entries only. */
  private record Saved(Usable usable, int[] columnOfRow) implements Serializable {}

  private GridLargestMatching(Coordinator<RowBlock> coordinator, Usable usable, Pairs pairs) {
    this.coordinator = coordinator;
    this.usable = usable;
    this.pairs = pairs;
    control = coordinator.control();
    rows = pairs.columnOfRow().length;
    columns = pairs.rowOfColumn().length;
    salt = control.seed() >>> 1;
  }

  /**
   * Finds a largest matching and its canonical cover.
   *
   * @param keepZeros whether stored zeros are entries
   * @param startColumnOfRow a valid matching of entries to begin with; it is not changed
   */
  public static Largest solve(
      Coordinator<RowBlock> coordinator,
      int rows,
      int columns,
      boolean keepZeros,
      int @Nullable [] startColumnOfRow) {
    int[] start = startColumnOfRow == null ? Pairs.free(rows) : startColumnOfRow;
    return solve(coordinator, columns, Usable.stored(keepZeros), start);
  }

  /**
   * Does the same for the usable entries, from a valid matching of them that it does not change.
   */
  public static Largest solve(
      Coordinator<RowBlock> coordinator, int columns, Usable usable, int[] startColumnOfRow) {
    return solve(coordinator, columns, usable, startColumnOfRow, true);
  }

  /**
   * Solves from a valid matching.
   *
   * @param hurry whether to turn to a core once seven eighths are matched, which is quicker;
   *     without it grafting goes on while it does well, and often nothing is gathered at all
   */
  public static Largest solve(
      Coordinator<RowBlock> coordinator,
      int columns,
      Usable usable,
      int[] startColumnOfRow,
      boolean hurry) {
    GridLargestMatching solve = resumed(coordinator, columns, usable, startColumnOfRow);
    return new Largest(solve.pairs, solve.run(hurry, true));
  }

  /** Solves from a valid matching of stored entries, and gathers none of them. */
  public static Largest byGrafting(
      Coordinator<RowBlock> coordinator, int columns, boolean keepZeros, int[] startColumnOfRow) {
    GridLargestMatching solve =
        resumed(coordinator, columns, Usable.stored(keepZeros), startColumnOfRow);
    return new Largest(solve.pairs, solve.run(false, false));
  }

  private static GridLargestMatching resumed(
      Coordinator<RowBlock> coordinator, int columns, Usable usable, int[] startColumnOfRow) {
    int[] start =
        coordinator
            .restored(Saved.class)
            .filter(saved -> saved.usable().equals(usable))
            .map(Saved::columnOfRow)
            .orElse(startColumnOfRow);
    return new GridLargestMatching(coordinator, usable, Pairs.of(start.clone(), columns));
  }

  private @Nullable Cover run(boolean hurry, boolean gathers) {
    Cover cover = full(pairs.size());
    if (cover == null) {
      boolean coreFits = coordinator.coreLimit() / (FIRST_QUOTA + 1) >= rows;
      int fewEnough = hurry && coreFits ? Math.min(rows, columns) / 8 : 0;
      if (Math.min(rows, columns) - pairs.size() >= fewEnough) {
        cover = graftBottomUp(false, fewEnough);
      }
    }
    if (cover == null && gathers && !control.stopped()) {
      cover = priceCovers();
    }
    if (cover == null && !control.stopped()) {
      cover = rows > columns ? graftBottomUp(true, 0) : graftTopDown();
    }
    save();
    return cover;
  }

  /** Returns the cover if so many pairs use up the smaller side. */
  private @Nullable Cover full(int matched) {
    if (matched == rows) {
      return Cover.allRows(rows, columns);
    }
    return matched == columns ? Cover.allRows(columns, rows).transposed() : null;
  }

  private @Nullable Cover graftBottomUp(boolean toTheEnd, int fewEnough) {
    GridForest forest = new GridForest(pairs.transposed());
    boolean greedy = true;
    int missing = Math.min(rows, columns) - forest.matched();
    int missingBefore = missing;
    for (int step = 1; missing > 0; step++) {
      if (stopAfterSaving(forest.matched())) {
        return null;
      }
      forest.accept(
          coordinator.superstep(new BottomUpStep(forest.changes(true), usable, greedy, ++salt)));
      if (!greedy && forest.closed()) {
        return rows > columns ? forest.cover().transposed() : null;
      }
      int left = Math.min(rows, columns) - forest.matched();
      greedy &= left < missing - missing / 4;
      missing = left;
      if (!toTheEnd && missing > 0 && step % HALVING_STEPS == 0) {
        if (missing > missingBefore / 2 || missing < fewEnough) {
          return null;
        }
        missingBefore = missing;
      }
    }
    return full(forest.matched());
  }

  private @Nullable Cover graftTopDown() {
    GridForest forest = new GridForest(pairs);
    while (forest.active() > 0 && !forest.closed()) {
      if (stopAfterSaving(forest.matched())) {
        return null;
      }
      boolean cheap = forest.active() <= Math.max(CHEAP_ROWS, (long) ALPHA * forest.joined());
      boolean regraft = forest.released() && (cheap || forest.joined() == 0);
      forest.accept(coordinator.superstep(new TopDownStep(forest.changes(regraft), usable)));
    }
    return forest.cover();
  }

  /**
   * Matches a core of sampled entries, and adds entries that its cover misses until there are none.
   * Returns null if the time is up or if the next reply could pass the core limit.
   */
  private @Nullable Cover priceCovers() {
    int matched = pairs.size();
    Pattern core = Pattern.empty(rows, columns);
    Cover cover = new Cover(new boolean[rows], new boolean[columns]);
    for (int round = 0; matched < Math.min(rows, columns); round++) {
      long held = round == 0 ? matched : core.entries();
      long room = Math.min(coordinator.coreLimit(), Integer.MAX_VALUE / 2) - held;
      int asked = Cover.indices(cover.row(), false).length;
      long quota = Math.min(Math.min(FIRST_QUOTA + round, LAST_QUOTA), room / asked);
      if (quota < 1 || stopAfterSaving(matched)) {
        return null;
      }
      UncoveredStep.Found found =
          coordinator.superstep(
              new UncoveredStep(
                  Bits.of(cover.row()), Bits.of(cover.column()), usable, (int) quota, ++salt));
      if (found.size() == 0 && round > 0) {
        return cover;
      }
      core = core.plus(found.pieces());
      if (round == 0) {
        core = core.plus(List.of(core.lacking(pairs.columnOfRow())));
      }
      coordinator.gathered(core.entries());
      cover = LargestMatching.solve(core.asBlock(), pairs, control).cover();
      if (cover == null) {
        return null;
      }
      matched = pairs.size();
    }
    return cover;
  }

  private boolean stopAfterSaving(int matched) {
    save();
    control.progress("matching", matched, Math.min(rows, columns));
    return control.shouldStop();
  }

  private void save() {
    coordinator.checkpoint(Saved.class, () -> new Saved(usable, pairs.columnOfRow()));
  }
}
