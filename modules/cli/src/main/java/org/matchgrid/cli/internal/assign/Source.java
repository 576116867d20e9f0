package org.matchgrid.cli.internal.assign;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.assign.study.Design;
import org.matchgrid.cli.internal.assign.study.Points;
import org.matchgrid.cli.internal.assign.study.Study;
import org.matchgrid.cli.internal.assign.study.Whitening;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.io.Format;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.StoredResult;

/**
 * How the files of {@code assign} become costs. A result stores it, so that {@code verify} reads
 * them in the same way.
 *
 * @param metric null for a table of costs
 */
public record Source(@Nullable Distance metric, Design design) {
  /** Returns the source that names no column. */
  static Source plain(@Nullable Metric metric) {
    Design none = new Design(null, List.of(), List.of(), List.of(), List.of());
    return new Source(metric == null ? null : Distance.valueOf(metric.name()), none);
  }

  /** Returns the source of a stored result. */
  public static Source of(StoredResult stored) {
    Distance metric = null;
    if (stored.has("metric")) {
      metric =
          Arrays.stream(Distance.values())
              .filter(each -> Words.of(each).equals(stored.text("metric")))
              .findFirst()
              .orElseThrow(
                  () ->
                      stored.fault(
                          "metric",
                          "has " + Place.quote(stored.text("metric")) + ", which is unknown"));
    }
    String split = stored.has("split") ? stored.text("split") : null;
    return new Source(
        metric,
        new Design(
            split,
            stored.texts("on"),
            stored.texts("same"),
            stored.texts("rowMargins"),
            stored.texts("columnMargins")));
  }

  void store(Report report) {
    Optional.ofNullable(metric).ifPresent(each -> report.field("metric", Words.of(each)));
    Optional.ofNullable(design.split()).ifPresent(split -> report.field("split", split));
    BiConsumer<String, List<String>> store =
        (name, labels) -> {
          if (!labels.isEmpty()) {
            report.field(name, labels);
          }
        };
    store.accept("on", design.on());
    store.accept("same", design.same());
    store.accept("rowMargins", design.rowMargins());
    store.accept("columnMargins", design.columnMargins());
  }

  /** Returns how many files it reads. */
  public int files() {
    return metric != null && design.split() == null ? 2 : 1;
  }

  /** Reads as many files as it needs. */
  public Problem read(Session session, List<String> files) {
    if (metric == null) {
      return costs(session, files.get(0));
    }
    String names = String.join(" and ", files);
    if (design.namesColumns()) {
      Study study = session.reading(options -> Study.read(files, design, options));
      session.noteInput(names, study.description());
      Design settled =
          new Design(
              design.split(),
              study.on(),
              design.same(),
              design.rowMargins(),
              design.columnMargins());
      return new Source(metric, settled).between(session, names, study, metric);
    }
    LocalInput left = session.read(files.get(0), Purpose.POINTS);
    LocalInput right = session.read(files.get(1), Purpose.POINTS);
    boolean byPlace = session.namesColumnsByNumber();
    Coordinates paired = Refusals.naming(names, () -> Coordinates.pair(left, right, byPlace));
    paired.remark().ifPresent(remark -> session.noteInput(names, remark));
    Study plain =
        new Study(
            paired.points(),
            new Study.Members(left.rowNames(), Map.of()),
            new Study.Members(right.rowNames(), Map.of()),
            List.of(),
            List.of(),
            left.rounded() || right.rounded(),
            "");
    return between(session, names, plain, metric);
  }

  private Problem costs(Session session, String file) {
    if (file.startsWith(Site.STORED)) {
      return Problem.of(CostInput.stored(session, file));
    }
    List<String> labels =
        Stream.concat(design.rowMargins().stream(), design.columnMargins().stream()).toList();
    LocalInput read =
        session.read(
            file,
            Purpose.COSTS,
            given -> LocalInput.of(MatrixFiles.read(Path.of(file), given.withMargins(labels))));
    Margins margins = Refusals.naming(file, () -> Margins.take(read, design));
    CostInput input = CostInput.of(file, margins.costs());
    return new Problem(
        input,
        this,
        new Side("row", input.costs().rows(), margins.costs().rowNames(), margins.ofRows()),
        new Side(
            "column", input.costs().columns(), margins.costs().columnNames(), margins.ofColumns()),
        null,
        indexBase(read));
  }

  /** Returns the index from which a file counts its rows, if it counts them. */
  private static OptionalInt indexBase(LocalInput read) {
    if (read.description().contains("indices from 0")) {
      return OptionalInt.of(0);
    }
    boolean listed =
        read.format() == Format.TRIPLETS
            || read.format() == Format.MATRIX_MARKET
            || read.format() == Format.HARWELL_BOEING;
    return listed ? OptionalInt.of(1) : OptionalInt.empty();
  }

  private Problem between(Session session, String names, Study study, Distance distance) {
    Points given = study.points();
    boolean whiten =
        distance == Distance.MAHALANOBIS && given.left().rows() > 0 && given.right().rows() > 0;
    Whitening white =
        whiten
            ? Refusals.naming(names, () -> Whitening.of(given))
            : new Whitening(given, List.of());
    if (!white.dropped().isEmpty()) {
      session.noteInput(
          names,
          Place.some(white.dropped())
              + " left out of the distance, as constant within each side or following from the others");
    }
    Points measured = white.points();
    Costs costs =
        Refusals.naming(
            names, () -> Costs.between(measured.left(), measured.right(), distance.metric()));
    Input pairs = new Input(costs, study.rows().names(), study.columns().names(), study.rounded());
    return new Problem(
        new CostInput(names, costs, pairs, distance.metric()),
        this,
        new Side("row", costs.rows(), study.rows().names(), study.rows().margins()),
        new Side("column", costs.columns(), study.columns().names(), study.columns().margins()),
        new Problem.Space(given, measured, distance.metric(), study.groups()),
        OptionalInt.empty());
  }
}
