package org.matchgrid.cli.internal.assign.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Place;
import picocli.CommandLine.Option;

/** The options that say what a best assignment is. */
public final class AssignFlags {
  /** What is to be as small, or as large, as it can be. */
  enum Aim {
    TOTAL,
    BOTTLENECK
  }

  @Option(names = "--maximize", description = "Find the largest total instead of the least.")
  private boolean maximize;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "total (default), or bottleneck: make the worst pair as good as it can be.")
  private Aim aim = Aim.TOTAL;

  @Option(
      names = "--max-cost",
      paramLabel = "X",
      description =
          "Leaving a row and a column unassigned costs X, so no dearer pair is chosen"
              + " (with --maximize, none worth less).")
  private @Nullable Double maxCost;

  @Option(
      names = "--row-capacity",
      paramLabel = "K",
      description =
          "The most pairs of a row (default: 1). K is a number, inf, a file with a number (or a name and a number)"
              + " a line, or a heading in the input.")
  private @Nullable String rowCapacity;

  @Option(names = "--column-capacity", paramLabel = "K", description = "The same for a column.")
  private @Nullable String columnCapacity;

  @Option(
      names = "--row-minimum",
      paramLabel = "K",
      description = "The least pairs of a row (default: 0), which come before all else.")
  private @Nullable String rowMinimum;

  @Option(names = "--column-minimum", paramLabel = "K", description = "The same for a column.")
  private @Nullable String columnMinimum;

  @Option(
      names = "--pair-capacity",
      paramLabel = "K",
      description = "How often one pair may be used (default: 1); inf for transport.")
  private @Nullable String pairCapacity;

  @Option(
      names = "--forbid-above",
      paramLabel = "X",
      description = "Forbid the pairs above X, and still make as many as possible.")
  private @Nullable Double above;

  @Option(names = "--forbid-below", paramLabel = "X", description = "The same for those below X.")
  private @Nullable Double below;

  @Option(
      names = "--forbid",
      paramLabel = "FILE",
      description = "Forbid the pairs in a file with a row and a column a line. May repeat.")
  private List<String> forbid = new ArrayList<>();

  /** Returns whether a capacity, a minimum or a bottleneck is named. */
  public boolean goBeyondOneToOne() {
    return aim != Aim.TOTAL
        || Stream.of(rowCapacity, columnCapacity, rowMinimum, columnMinimum)
            .anyMatch(Objects::nonNull);
  }

  private List<QuotaSource> ofRows() {
    return List.of(
        new QuotaSource("--row-capacity", rowCapacity, 1),
        new QuotaSource("--row-minimum", rowMinimum, 0));
  }

  private List<QuotaSource> ofColumns() {
    return List.of(
        new QuotaSource("--column-capacity", columnCapacity, 1),
        new QuotaSource("--column-minimum", columnMinimum, 0));
  }

  /** Returns the labels under which the input itself should have numbers for each row. */
  public List<String> rowMargins() {
    return labels(ofRows());
  }

  /** Returns the same for each column. */
  public List<String> columnMargins() {
    return labels(ofColumns());
  }

  private static List<String> labels(List<QuotaSource> sources) {
    return sources.stream().flatMap(source -> source.label().stream()).distinct().toList();
  }

  /**
   * Reads the options' files.
   *
   * @param inputBase the index from which the input counts, if it has indices
   */
  public Rules rules(Session session, Side rows, Side columns, OptionalInt inputBase) {
    IntArrayList forbiddenRows = new IntArrayList();
    IntArrayList forbiddenColumns = new IntArrayList();
    for (String file : forbid) {
      ForbidFile pairs = new ForbidFile(file, rows, columns);
      session.noteInput(file, session.reading(given -> pairs.read(given, inputBase)));
      forbiddenRows.addAll(IntList.of(pairs.rows()));
      forbiddenColumns.addAll(IntList.of(pairs.columns()));
    }
    if (above != null && below != null && below > above) {
      throw new InputException(
          "--forbid-below is larger than --forbid-above, which forbids every pair");
    }
    return new Rules(
        maximize,
        aim == Aim.BOTTLENECK,
        maxCost == null ? OptionalDouble.empty() : OptionalDouble.of(maxCost),
        bounds(session, rows, ofRows()),
        bounds(session, columns, ofColumns()),
        new QuotaSource("--pair-capacity", pairCapacity, 1).number(),
        new Rules.Forbidden(
            limit("--forbid-above", above, Double.POSITIVE_INFINITY),
            limit("--forbid-below", below, Double.NEGATIVE_INFINITY),
            forbiddenRows.toIntArray(),
            forbiddenColumns.toIntArray()));
  }

  private static double limit(String option, @Nullable Double given, double none) {
    if (given != null && !Double.isFinite(given)) {
      throw new InputException(option + " must be finite");
    }
    return given == null ? none : given;
  }

  private static Rules.Bounds bounds(Session session, Side side, List<QuotaSource> sources) {
    Quota capacity = sources.get(0).read(session, side);
    Quota minimum = sources.get(1).read(session, side);
    for (int k = 0; k < side.count(); k++) {
      if (minimum.at(k) > capacity.at(k)) {
        throw new InputException(
            sources.get(1).option()
                + " "
                + Place.printable(String.valueOf(sources.get(1).text()))
                + ": the minimum of "
                + Place.printable(side.name(k))
                + ", "
                + minimum.at(k)
                + ", is above its capacity, "
                + capacity.at(k)
                + "; raise "
                + sources.get(0).option());
      }
    }
    return new Rules.Bounds(capacity, minimum);
  }
}
