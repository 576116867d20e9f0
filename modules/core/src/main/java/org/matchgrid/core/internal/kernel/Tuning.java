package org.matchgrid.core.internal.kernel;

/**
 * The budgets and schedules of the exact sparse solver. None affects whether a result is optimal.
 * Work is counted in <em>passes</em>, each as much as reading every entry once, and never in time,
 * so that a solve takes the same course on any machine.
 */
public final class Tuning {
  /** With one row in so many free at the start, a few searches cost less than two more passes. */
  public static final int FEW_FREE = 64;

  /** Bids in one chain of exact bids. With ties or tiny leads a chain need never end. */
  public static final int CHAIN = 4;

  /** Passes that searches may take before the first auction, which costs about as many. */
  public static final double FIRST_BUDGET = 12;

  /** The same for whole weights, whose ties make searches cheaper and the auction dearer. */
  public static final double FIRST_WHOLE_BUDGET = 20;

  /** Where they stay in the cache, searches get this share of it whatever the forecast is. */
  public static final double TRIAL_SHARE = 0.05;

  /** How much the searches' budget grows after each auction, so that every solve ends. */
  public static final double BUDGET_GROWTH = 3;

  /** The budget up to which searches go on alone where weights are too unlike for one auction. */
  public static final double MANY_SCALES_BUDGET = 300;

  /**
   * Passes after which the first phase waits for proof that all rows can be matched. One that
   * hardly gains a pair counts as four.
   */
  public static final double TRUSTED_PASSES = 24;

  /** Passes after which a phase counts as a price war. */
  public static final double WAR_PASSES = 48;

  /** The first epsilon, in lengths of recent paths. A larger one is noise for later phases. */
  public static final double FIRST_EPSILON = 0.1;

  /** Passes in which the first phase must halve the free rows, or else epsilon doubles. */
  public static final double STALL_PASSES = 1;

  /** Under this epsilon, whole weights may be ready for rounding the prices. */
  public static final double WHOLE_EPSILON = 0.1;

  /** The entries that the first auction keeps of much longer rows. Optima rarely need more. */
  public static final int KEPT_ENTRIES = 12;

  /** The share of the entries that must be far before it pays to drop them. */
  public static final double DROPPED_SHARE = 0.3;

  /** So many spare columns are not worth a tail in each phase: one search each will do. */
  public static final int SEARCHED_SPARES = 8;

  /** If the start leaves more than this share of the rows free, columns try going first. */
  public static final double POOR_START = 0.45;

  /** They also do if weights differ so many times more within rows than within columns. */
  public static final double COLUMNS_DECIDE = 4;

  /** The leading bits of weights that are too far apart for one auction. */
  public static final int COARSE_BITS = 20;

  /** With a spare column for so many rows or fewer, the start treats the matrix as square. */
  public static final int FEW_SPARE = 16;

  /** What each phase divides epsilon by. Larger steps mean fewer phases with longer tails. */
  public static final int EPSILON_FACTOR = 5;

  /** The length of recent paths is about two to this power units. */
  public static final int UNIT_BITS = 20;

  /** The least epsilon in units; below it, rounding slacks to units would decide the bids. */
  public static final int LAST_EPSILON = 8;

  /** Entries a row from which dropping the far ones after a phase pays for its pass. */
  public static final int LONG_ROW = 12;

  /** Entries so many times the last epsilon behind their row's best are hardly ever needed. */
  public static final int REACH = 12;

  /** The tail of a phase, where columns bid too, starts when one row in so many is free. */
  public static final int TAIL_SHARE = 16;

  /** It starts no later than with so many free rows. */
  public static final int TAIL_ROWS = 32;

  /** Between rows longer than this paths are short, so columns need not help in the tail. */
  public static final int SHORT_ROW = 32;

  /** The passes that a tail takes before it is worth copying the entries for the columns. */
  public static final double COPY_PASSES = 0.1;

  /** The passes that it takes before it is worth finding the free columns. */
  public static final double LINE_UP_PASSES = 0.01;

  /** With one row in so many short of its best after the last phase, ties are the cause. */
  public static final int TIED_SHARE = 4;

  /** The passes that mending prices after ties may take; it never ends on the wrong pairs. */
  public static final int MENDING_PASSES = 16;

  /** Prices so many times the largest matched weight may have lost digits that count. */
  public static final double INFLATED = 0x1p12;

  private Tuning() {}
}
