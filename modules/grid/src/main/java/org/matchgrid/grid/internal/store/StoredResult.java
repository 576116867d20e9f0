package org.matchgrid.grid.internal.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Pivots;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Factors;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Partners;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.internal.format.Wire;

/**
 * The one implementation of {@link JobResult}. Hazelcast writes it in its Compact format, so a
 * client without this class reads it as a generic record, and any member can query it.
 *
 * <p>The names of the record and of its components are the format. A component may be added: older
 * values give it null, 0 or false. None may be renamed or change its type, and the record must not
 * become {@code Serializable}, which Hazelcast would prefer.
 *
 * @param coverRows null, as are the other five arrays of a certificate, unless {@code optimal}
 * @param prices an auction's, for a warm start
 * @param gap null in a result of format 1
 * @param rounded whether reading the input rounded whole numbers, so that no proof holds for it
 * @param assigned null for a match
 * @param rowNames null or empty if there are none; likewise the columns'
 */
@SuppressWarnings("ArrayRecordComponent") // Compact has no other bulk type.
public record StoredResult(
    int format,
    StoredOptions asked,
    int rows,
    int columns,
    long entries,
    int matched,
    double objective,
    double bound,
    boolean optimal,
    int[] columnOfRow,
    int @Nullable [] coverRows,
    int @Nullable [] coverColumns,
    double @Nullable [] rowDuals,
    double @Nullable [] columnDuals,
    int @Nullable [] heavierCoverRows,
    int @Nullable [] heavierCoverColumns,
    double @Nullable [] rowScaling,
    double @Nullable [] columnScaling,
    double @Nullable [] prices,
    int @Nullable [] pivotPartners,
    String[] notes,
    Report report,
    @Nullable Double gap,
    @Nullable StoredAssignment assigned,
    String @Nullable [] rowNames,
    String @Nullable [] columnNames,
    boolean rounded)
    implements JobResult {

  /** What the solve cost. */
  public record Report(
      boolean stoppedAtTimeLimit,
      double solveSeconds,
      double loadSeconds,
      long supersteps,
      long coreEntries,
      long bytesSent,
      @Nullable Long scanned,
      @Nullable Long scannedByBusiest) {

    static Report of(RunReport run) {
      RunCosts counted = RunCosts.NONE.plus(run);
      return new Report(
          run.stoppedAtTimeLimit(),
          run.solveSeconds(),
          run.loadSeconds(),
          run.supersteps(),
          run.coreEntries(),
          run.bytesSent(),
          counted.scanned(),
          counted.scannedByBusiest());
    }

    RunCosts toCosts() {
      return new RunCosts(
          stoppedAtTimeLimit,
          solveSeconds,
          loadSeconds,
          supersteps,
          coreEntries,
          bytesSent,
          scanned == null ? 0 : scanned,
          scannedByBusiest == null ? 0 : scannedByBusiest);
    }
  }

  public static StoredResult of(
      MatchOptions options, @Nullable StoredAssignment assigned, Labels names, Matching matching) {
    Optional<Certificate> proof = matching.certificate();
    return new StoredResult(
        Wire.FORMAT,
        StoredOptions.of(options),
        matching.rows(),
        matching.columns(),
        matching.entries(),
        matching.matched(),
        matching.objective(),
        matching.bound(),
        matching.optimal(),
        matching.columnOfRow(),
        proof.map(Certificate::coverRows).orElse(null),
        proof.map(Certificate::coverColumns).orElse(null),
        proof.map(Certificate::rowDuals).orElse(null),
        proof.map(Certificate::columnDuals).orElse(null),
        proof.map(Certificate::heavierCoverRows).orElse(null),
        proof.map(Certificate::heavierCoverColumns).orElse(null),
        matching.scaling().map(Scaling::rowFactors).orElse(null),
        matching.scaling().map(Scaling::columnFactors).orElse(null),
        matching instanceof MatchResult result ? result.extras().prices() : null,
        matching.pivots().map(Pivots::partners).orElse(null),
        matching.notes().toArray(String[]::new),
        Report.of(matching.report()),
        matching.gap(),
        assigned,
        names.rows().toArray(String[]::new),
        names.columns().toArray(String[]::new),
        names.rounded());
  }

  public Labels labels() {
    return rowNames == null || columnNames == null
        ? Labels.NONE
        : new Labels(List.of(rowNames), List.of(columnNames), rounded);
  }

  @Override
  public Optional<AssignOptions> assignOptions() {
    return Optional.ofNullable(assigned).map(StoredAssignment::toOptions);
  }

  @Override
  public MatchOptions options() {
    return asked.toOptions();
  }

  @Override
  public Matching matching() {
    return new MatchResult(
        Pairs.of(columnOfRow, columns),
        entries,
        objective,
        bound,
        rowDuals == null || columnDuals == null ? null : proof(rowDuals, columnDuals),
        rowScaling == null || columnScaling == null ? null : new Factors(rowScaling, columnScaling),
        List.of(notes),
        report.toCosts(),
        new MatchResult.Extras(
            prices,
            pivotPartners == null ? null : new Partners(pivotPartners),
            gap == null ? Double.NaN : gap,
            assigned != null && assigned.maxCost() != null));
  }

  private Proof proof(double[] u, double[] v) {
    return new Proof(
        cover(coverRows, coverColumns), u, v, cover(heavierCoverRows, heavierCoverColumns));
  }

  private Cover cover(int @Nullable [] ofRows, int @Nullable [] ofColumns) {
    return new Cover(flags(ofRows, rows), flags(ofColumns, columns));
  }

  private static boolean[] flags(int @Nullable [] indices, int count) {
    boolean[] flags = new boolean[count];
    for (int k = 0; indices != null && k < indices.length; k++) {
      flags[indices[k]] = true;
    }
    return flags;
  }
}
