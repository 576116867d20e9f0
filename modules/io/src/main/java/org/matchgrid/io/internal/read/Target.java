package org.matchgrid.io.internal.read;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.Repeats;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * Takes what a reader finds, and applies the rules that hold in every format: the limits, the
 * mirror images, and what zeros and infinities mean for the purpose. Readers check their own
 * indices.
 */
public final class Target implements EntrySink {
  private static final String BOTH_TRIANGLES =
      "the matrix is marked as symmetric, but has entries on both sides of the diagonal;"
          + " use --symmetry general if all are listed, or --symmetry symmetric to add the missing mirror images";

  private final ReadOptions options;
  private final boolean streaming;
  private final Findings findings = new Findings();
  private final boolean seeksRepeat;
  private EntrySink sink;
  private EntrySink destination;
  private Place place = InputException::new;
  private Symmetry symmetry = Symmetry.GENERAL;
  private boolean dropsZeros;
  private boolean keepsInfinities;
  private boolean transposes;
  private int triangle;
  private @Nullable Mirror mirror;
  private long sent;
  private boolean refusesRepeats;

  /**
   * Sends entries on to a sink or, without one, collects them.
   *
   * @param seeksRepeat whether to spend time and memory on finding the line of a repeated entry
   */
  Target(ReadOptions options, @Nullable EntrySink stream, boolean seeksRepeat) {
    this.seeksRepeat = seeksRepeat;
    this.options = options;
    this.streaming = stream != null;
    destination = stream == null ? new OrderedAssembler() : stream;
    sink = destination;
  }

  /** Returns a target that keeps nothing, to try whether a file can be read. */
  public static Target discarding() {
    return new Target(ReadOptions.defaults(), (row, column, value) -> {}, false);
  }

  /** Returns whether the matrix and its names are kept, not streamed. */
  public boolean collects() {
    return !streaming;
  }

  /**
   * Says that the format gives no meaning to two costs for one pair. Returns whether they will be
   * refused, for which the input is read again.
   */
  public boolean expectDistinctCosts() {
    refusesRepeats =
        options.purpose() == Purpose.COSTS && options.repeats().isEmpty() && !streaming;
    return refusesRepeats;
  }

  /** Returns the options of this reading. */
  public ReadOptions options() {
    return options;
  }

  /** Takes the format, and the first words of the description. */
  public void found(Format format, String words) {
    findings.format = hasFormat() ? findings.format : format;
    note(words);
  }

  /** Returns whether the format is known, as it is when a workbook passes its sheet on. */
  public boolean hasFormat() {
    return findings.format != null;
  }

  /** Adds a few words to the description. */
  public void note(String words) {
    findings.notes.add(words);
  }

  /** Says what became of some lines, if there were any. */
  public void noteLines(long count, String noun, String fate) {
    if (count > 0) {
      note(count + " " + noun + (count == 1 ? " " : "s ") + fate);
    }
  }

  /**
   * Announces the matrix, once, before any entry.
   *
   * @param cursor where the reader stands, now and at each entry
   */
  public void start(Shape shape, Place cursor) {
    place = cursor;
    Purpose purpose = options.purpose();
    int rows = Limits.count(shape.rows(), "rows", place);
    int columns = Limits.count(shape.columns(), "columns", place);
    symmetry = options.symmetry().orElse(shape.symmetry());
    if (rows != columns && (symmetry != Symmetry.GENERAL || purpose == Purpose.NETWORK)) {
      String kind = purpose == Purpose.NETWORK ? "a network's" : "a symmetric";
      throw place.fault(kind + " matrix must be square, but this one is " + shape.size());
    }
    boolean table =
        purpose == Purpose.POINTS
            || purpose == Purpose.VECTOR
            || (purpose == Purpose.COSTS && shape.dense());
    dropsZeros = shape.dense() && !table;
    keepsInfinities = table && !streaming;
    transposes = purpose == Purpose.VECTOR && rows == 1 && columns > 1;
    long entries = dropsZeros ? -1 : shape.listed();
    if (symmetry != Symmetry.GENERAL
        && options.symmetry().isEmpty()
        && entries > 0
        && entries < Long.MAX_VALUE / 2) {
      entries = Math.max(entries, 2 * entries - rows);
    }
    if (!streaming) {
      Limits.requireRoom(shape, entries, table, place);
      destination = table ? new TableAssembler() : destination;
    }
    boolean filters = seeksRepeat || options.repeats().orElse(Repeats.SUM) != Repeats.SUM;
    sink =
        filters
            ? new RepeatFilter(destination, options.repeats().orElse(null), place)
            : destination;
    if (symmetry != Symmetry.GENERAL && options.symmetry().isPresent()) {
      mirror = new Mirror(new Counted(), symmetry, shape.dense());
    }
    sink.start(transposes ? columns : rows, transposes ? rows : columns, entries);
  }

  /** Takes a real entry. */
  @Override
  public void add(int row, int column, double value) {
    if (Double.isNaN(value) && options.missingForbidden()) {
      addEmpty(row, column);
      return;
    }
    if (Double.isFinite(value) ? value == 0 && dropsZeros : !keeps(value)) {
      return;
    }
    if (mirror != null) {
      mirror.add(row, column, value);
      return;
    }
    sent++;
    sink.add(transposes ? column : row, transposes ? row : column, value);
    if (symmetry != Symmetry.GENERAL && isMirrored(row, column)) {
      sink.add(column, row, symmetry == Symmetry.SKEW_SYMMETRIC ? -value : value);
    }
  }

  /** Takes a complex entry. */
  @Override
  public void add(int row, int column, double real, double imaginary) {
    Purpose purpose = options.purpose();
    if (purpose == Purpose.COSTS || purpose == Purpose.POINTS || purpose == Purpose.VECTOR) {
      if (imaginary != 0) {
        throw place.fault("the value is complex, but only real numbers can be used here");
      }
      add(row, column, real);
      return;
    }
    double bound = Math.abs(real) + Math.abs(imaginary);
    if (!Double.isFinite(bound) && !Double.isFinite(Math.hypot(real, imaginary))) {
      throw notFinite(bound);
    }
    if (bound == 0 && dropsZeros) {
      return;
    }
    if (mirror != null) {
      mirror.add(row, column, real, imaginary);
      return;
    }
    sent++;
    sink.add(row, column, real, imaginary);
    if (symmetry != Symmetry.GENERAL && isMirrored(row, column)) {
      sink.add(
          column,
          row,
          symmetry == Symmetry.SKEW_SYMMETRIC ? -real : real,
          symmetry == Symmetry.SYMMETRIC ? imaginary : -imaginary);
    }
  }

  /** Returns whether {@link #addTable} may stand for adding every cell. */
  public boolean takesTable() {
    return sink instanceof TableAssembler && symmetry == Symmetry.GENERAL && !transposes;
  }

  /** Returns whether cells are fit for {@link #addTable}. Any thread may call it. */
  public boolean keepsAsTheyAre(double[] cells) {
    double largest =
        options.purpose() == Purpose.COSTS ? Double.POSITIVE_INFINITY : Double.MAX_VALUE;
    for (double cell : cells) {
      if (!(Math.abs(cell) <= largest)) {
        return false;
      }
    }
    return true;
  }

  /** Takes all cells, without a copy. */
  public void addTable(double[][] cells) {
    ((TableAssembler) sink).adopt(cells);
  }

  /** Takes a cell that a table leaves empty. */
  public void addEmpty(int row, int column) {
    switch (options.purpose()) {
      case COSTS -> add(row, column, Double.POSITIVE_INFINITY);
      case POINTS, VECTOR -> throw place.fault("a value is missing, but every one is needed here");
      default -> {}
    }
  }

  private boolean keeps(double notFinite) {
    if (Double.isNaN(notFinite) || options.purpose() != Purpose.COSTS) {
      throw notFinite(notFinite);
    }
    return keepsInfinities;
  }

  private InputException notFinite(double value) {
    return place.fault(
        Double.isNaN(value)
            ? "the value is NaN, not a number" + missingAdvice(options)
            : "the value has an infinite magnitude");
  }

  /** Returns what to add to the refusal of a mark for a missing value. */
  public static String missingAdvice(ReadOptions options) {
    return options.purpose() == Purpose.COSTS
        ? "; if it marks a forbidden pair, use --missing forbid"
        : "";
  }

  /** A symmetric file should list one triangle, which is taken to be that of its first entry. */
  private boolean isMirrored(int row, int column) {
    int side = Integer.signum(row - column);
    triangle = triangle == 0 ? side : triangle;
    if (side == 0) {
      return false;
    }
    if (side != triangle) {
      throw place.fault(BOTH_TRIANGLES);
    }
    sent++;
    return true;
  }

  /** Takes the names, each list empty if there are none. */
  public void names(List<String> ofRows, List<String> ofColumns) {
    findings.rowNames = transposes ? ofColumns : ofRows;
    findings.columnNames = transposes ? ofRows : ofColumns;
  }

  /** Takes the weights, each array empty if there are none. */
  public void weights(double[] ofRows, double[] ofColumns) {
    findings.rowWeights = ofRows;
    findings.columnWeights = ofColumns;
  }

  /** Ends the reading, and returns what was learnt beside the entries. */
  Findings end(Input file) {
    if (mirror != null) {
      mirror.flush(file);
    }
    if (sink instanceof RepeatFilter filter) {
      filter.flush();
    }
    Optional<String> rounded = file.rounding().example();
    findings.rounded = rounded.isPresent();
    if (findings.rounded) {
      note(
          "WARNING: whole numbers above 2^53, such as "
              + Place.quote(rounded.get())
              + ", were rounded");
    }
    if (options.purpose() == Purpose.NETWORK) {
      findings.shareNames(file);
    }
    return findings;
  }

  /** Returns the matrix that was collected. */
  Matrix build(Place file) {
    Matrix matrix;
    try {
      matrix =
          destination instanceof TableAssembler table
              ? table.build()
              : ((OrderedAssembler) destination).build();
    } catch (InputException e) {
      throw file.fault(String.valueOf(e.getMessage()));
    }
    long repeats = sent - matrix.entries();
    if (repeats > 0) {
      String fate = sink instanceof RepeatFilter ? " dropped" : " added up";
      note(repeats + (repeats == 1 ? " repeated entry" : " repeated entries") + fate);
    }
    return matrix;
  }

  /** Returns whether a collected matrix had repeated entries that must be refused. */
  boolean hasRefusedRepeats(Matrix matrix) {
    return refusesRepeats && sent > matrix.entries();
  }

  /** The sink, for entries that have yet to be counted. */
  private final class Counted implements EntrySink {
    @Override
    public void add(int row, int column, double value) {
      sent++;
      sink.add(row, column, value);
    }

    @Override
    public void add(int row, int column, double real, double imaginary) {
      sent++;
      sink.add(row, column, real, imaginary);
    }
  }
}
