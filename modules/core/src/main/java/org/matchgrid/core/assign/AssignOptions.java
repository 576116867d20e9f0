package org.matchgrid.core.assign;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Result;

/**
 * What {@link Assignments} computes. Immutable: each {@code with} method returns a copy.
 *
 * <p>The order of aims is: meet the minimums as far as they can be met, then make the most pairs,
 * then pay the least. Options that are not {@linkplain #isOneToOne one to one} are for {@link
 * Assignments#allocate}. The capacities of at least one side must add up to at most 2^53.
 */
public final class AssignOptions implements Serializable {
  /** The capacity that sets no limit. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final long serialVersionUID = 1;

  private boolean maximize;

  /** NaN where there is none. */
  private double maxCost = Double.NaN;

  // Null stands for the default, as it does in the serial form of a release without these fields.
  private @Nullable Counts rowCapacity;
  private @Nullable Counts rowMinimum;
  private @Nullable Counts columnCapacity;
  private @Nullable Counts columnMinimum;
  private @Nullable Counts pairCapacity;
  private @Nullable Double forbidAbove;
  private @Nullable Double forbidBelow;
  private int @Nullable [] forbiddenRows;
  private int @Nullable [] forbiddenColumns;
  private boolean bottleneck;
  private transient @Nullable Result warmStart;
  private transient int @Nullable [] formerRows;
  private transient int @Nullable [] formerColumns;

  private AssignOptions() {}

  /** Returns the defaults: as many pairs as possible, one to one, at the least total cost. */
  public static AssignOptions defaults() {
    return new AssignOptions();
  }

  /** Sets whether the largest total is wanted instead of the least. */
  public AssignOptions withMaximize(boolean maximize) {
    return with(copy -> copy.maximize = maximize);
  }

  /**
   * Sets what it costs to leave a row and a column both unassigned. No dearer pair is chosen, and
   * the result need not have as many pairs as possible. When maximising, no pair worth less is
   * chosen. The objective counts the chosen pairs alone.
   *
   * <p>The certificate then has an empty cover, and its inequality holds for every allowed pair. No
   * dual is below the floor of its side, and unassigned rows and columns are on it. The floor of
   * the smaller side, or of the rows if the sides are equal, is the weight of this cost; the other
   * is 0. Only where the maximum is so far above the costs that such duals would round those away
   * is it instead the usual certificate, of the pairs that the maximum allows.
   *
   * <p>Minimums come first: a dearer pair is chosen where a minimum needs it.
   */
  public AssignOptions withMaxCost(double maxCost) {
    if (!Double.isFinite(maxCost)) {
      throw new InputException("the maximum cost must be finite, not " + maxCost);
    }
    return with(copy -> copy.maxCost = maxCost);
  }

  /** Sets the most pairs of every row; 1 by default. */
  public AssignOptions withRowCapacity(long capacity) {
    return with(copy -> copy.rowCapacity = Counts.of("row capacity", capacity));
  }

  /** Sets the most pairs of each row. */
  public AssignOptions withRowCapacities(long[] capacities) {
    return with(copy -> copy.rowCapacity = Counts.of("row", "capacity", capacities));
  }

  /** Sets the least pairs of every row; 0 by default. */
  public AssignOptions withRowMinimum(long minimum) {
    return with(copy -> copy.rowMinimum = Counts.of("row minimum", minimum));
  }

  /** Sets the least pairs of each row. */
  public AssignOptions withRowMinimums(long[] minimums) {
    return with(copy -> copy.rowMinimum = Counts.of("row", "minimum", minimums));
  }

  /** Sets the most pairs of every column; 1 by default. */
  public AssignOptions withColumnCapacity(long capacity) {
    return with(copy -> copy.columnCapacity = Counts.of("column capacity", capacity));
  }

  /** Sets the most pairs of each column. */
  public AssignOptions withColumnCapacities(long[] capacities) {
    return with(copy -> copy.columnCapacity = Counts.of("column", "capacity", capacities));
  }

  /** Sets the least pairs of every column; 0 by default. */
  public AssignOptions withColumnMinimum(long minimum) {
    return with(copy -> copy.columnMinimum = Counts.of("column minimum", minimum));
  }

  /** Sets the least pairs of each column. */
  public AssignOptions withColumnMinimums(long[] minimums) {
    return with(copy -> copy.columnMinimum = Counts.of("column", "minimum", minimums));
  }

  /** Sets how often one pair may be used: 1 by default, and {@link #UNLIMITED} for transport. */
  public AssignOptions withPairCapacity(long capacity) {
    return with(copy -> copy.pairCapacity = Counts.of("pair capacity", capacity));
  }

  /**
   * Forbids the pairs whose cost is above a limit. Unlike a maximum cost, it keeps the most pairs.
   */
  public AssignOptions withForbidAbove(double limit) {
    return with(copy -> copy.forbidAbove = number(limit));
  }

  /** Forbids the pairs whose cost is below a limit. */
  public AssignOptions withForbidBelow(double limit) {
    return with(copy -> copy.forbidBelow = number(limit));
  }

  /** Forbids each pair of {@code rows[k]} and {@code columns[k]}, in place of an earlier list. */
  public AssignOptions withForbidden(int[] rows, int[] columns) {
    if (rows.length != columns.length) {
      throw new InputException(
          "the forbidden pairs have %d rows but %d columns".formatted(rows.length, columns.length));
    }
    AssignOptions options = with(copy -> copy.forbiddenRows = rows.clone());
    options.forbiddenColumns = columns.clone();
    return options;
  }

  /**
   * Sets whether the largest cost is to be least, instead of the total; when maximising, the
   * smallest is to be largest. Of the assignments that reach it, the best total is chosen.
   */
  public AssignOptions withBottleneck(boolean bottleneck) {
    return with(copy -> copy.bottleneck = bottleneck);
  }

  /**
   * Starts from a {@link Matching} or an {@link Allocation} of the same rows and columns. However
   * much has changed since, that only costs time. It is not part of the serial form.
   */
  public AssignOptions withWarmStart(Result earlier) {
    if (!(earlier instanceof Matching) && !(earlier instanceof Allocation)) {
      throw new InputException("a warm start must be a Matching or an Allocation");
    }
    AssignOptions options = with(copy -> copy.warmStart = earlier);
    options.formerRows = null;
    options.formerColumns = null;
    return options;
  }

  /**
   * Starts from an earlier result after rows and columns have come and gone.
   *
   * @param formerRows the number that each row had in that result, or -1 if it is new
   * @param formerColumns likewise
   */
  public AssignOptions withWarmStart(Result earlier, int[] formerRows, int[] formerColumns) {
    AssignOptions options = withWarmStart(earlier);
    options.formerRows = formerRows.clone();
    options.formerColumns = formerColumns.clone();
    return options;
  }

  /** Returns whether the largest total is wanted. */
  public boolean maximize() {
    return maximize;
  }

  /** Returns the cost of leaving a row and a column unassigned, if that is allowed. */
  public OptionalDouble maxCost() {
    return Double.isNaN(maxCost) ? OptionalDouble.empty() : OptionalDouble.of(maxCost);
  }

  /** Returns the capacity of each of so many rows, and refuses a list of another length. */
  public long[] rowCapacities(int rows) {
    return Counts.each(rowCapacity, 1, rows, "row", "capacities");
  }

  /** Returns the minimum of each of so many rows, and refuses a list of another length. */
  public long[] rowMinimums(int rows) {
    return Counts.each(rowMinimum, 0, rows, "row", "minimums");
  }

  /** Returns the capacity of each of so many columns, and refuses a list of another length. */
  public long[] columnCapacities(int columns) {
    return Counts.each(columnCapacity, 1, columns, "column", "capacities");
  }

  /** Returns the minimum of each of so many columns, and refuses a list of another length. */
  public long[] columnMinimums(int columns) {
    return Counts.each(columnMinimum, 0, columns, "column", "minimums");
  }

  /** Returns how often one pair may be used. */
  public long pairCapacity() {
    return pairCapacity == null ? 1 : pairCapacity.all();
  }

  /** Returns the cost above which pairs are forbidden, if there is one. */
  public OptionalDouble forbidAbove() {
    return forbidAbove == null ? OptionalDouble.empty() : OptionalDouble.of(forbidAbove);
  }

  /** Returns the cost below which pairs are forbidden, if there is one. */
  public OptionalDouble forbidBelow() {
    return forbidBelow == null ? OptionalDouble.empty() : OptionalDouble.of(forbidBelow);
  }

  /** Returns the row of each pair on the forbidden list. */
  public int[] forbiddenRows() {
    return forbiddenRows == null ? new int[0] : forbiddenRows.clone();
  }

  /** Returns the column of each pair on the forbidden list. */
  public int[] forbiddenColumns() {
    return forbiddenColumns == null ? new int[0] : forbiddenColumns.clone();
  }

  /** Returns whether the worst pair is the objective. */
  public boolean bottleneck() {
    return bottleneck;
  }

  /** Returns the result to start from, if there is one. */
  public Optional<Result> warmStart() {
    return Optional.ofNullable(warmStart);
  }

  /** Returns the number that each row had in the warm start, if those were given. */
  public Optional<int[]> formerRows() {
    return Optional.ofNullable(formerRows).map(int[]::clone);
  }

  /** Returns the number that each column had in the warm start, if those were given. */
  public Optional<int[]> formerColumns() {
    return Optional.ofNullable(formerColumns).map(int[]::clone);
  }

  /**
   * Returns whether these options ask for the best total of a plain {@link Matching}: the capacity
   * of every row and column is 1, any pair may be used, and there is no minimum or bottleneck.
   */
  public boolean isOneToOne() {
    return Counts.areAll(rowCapacity, 1)
        && Counts.areAll(columnCapacity, 1)
        && Counts.areAll(rowMinimum, 0)
        && Counts.areAll(columnMinimum, 0)
        && pairCapacity() > 0
        && !bottleneck;
  }

  /** Refuses a table for which a list of capacities or minimums has the wrong length. */
  public void requireSize(int rows, int columns) {
    Counts.requireSize(rowCapacity, rows, "row", "capacities");
    Counts.requireSize(rowMinimum, rows, "row", "minimums");
    Counts.requireSize(columnCapacity, columns, "column", "capacities");
    Counts.requireSize(columnMinimum, columns, "column", "minimums");
  }

  private static double number(double limit) {
    if (Double.isNaN(limit)) {
      throw new InputException("a limit on costs must be a number, not NaN");
    }
    return limit;
  }

  private AssignOptions with(Consumer<AssignOptions> change) {
    AssignOptions copy = new AssignOptions();
    copy.maximize = maximize;
    copy.maxCost = maxCost;
    copy.rowCapacity = rowCapacity;
    copy.rowMinimum = rowMinimum;
    copy.columnCapacity = columnCapacity;
    copy.columnMinimum = columnMinimum;
    copy.pairCapacity = pairCapacity;
    copy.forbidAbove = forbidAbove;
    copy.forbidBelow = forbidBelow;
    copy.forbiddenRows = forbiddenRows;
    copy.forbiddenColumns = forbiddenColumns;
    copy.bottleneck = bottleneck;
    copy.warmStart = warmStart;
    copy.formerRows = formerRows;
    copy.formerColumns = formerColumns;
    change.accept(copy);
    return copy;
  }
}
