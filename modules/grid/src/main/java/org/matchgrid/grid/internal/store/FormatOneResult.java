package org.matchgrid.grid.internal.store;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.format.Fields;

/** Reads a job's result of format 1, whose fields were those of that release's classes. */
public final class FormatOneResult {
  private FormatOneResult() {}

  public static StoredResult read(Fields stored) {
    Fields matching = stored.get("matching", Fields.class);
    Fields pairs = matching.get("pairs", Fields.class);
    Fields extras = matching.get("extras", Fields.class);
    Optional<Fields> proof = matching.find("proof", Fields.class);
    Optional<Fields> factors = matching.find("factors", Fields.class);
    int[] columnOfRow = pairs.get("columnOfRow", int[].class);
    return new StoredResult(
        stored.get("format", Integer.class),
        options(stored.get("options", Fields.class)),
        columnOfRow.length,
        pairs.get("rowOfColumn", int[].class).length,
        matching.get("entries", Long.class),
        (int) Arrays.stream(columnOfRow).filter(column -> column >= 0).count(),
        matching.get("objective", Double.class),
        matching.get("bound", Double.class),
        proof.isPresent(),
        columnOfRow,
        cover(proof, "cover", "row"),
        cover(proof, "cover", "column"),
        numbers(proof, "u"),
        numbers(proof, "v"),
        cover(proof, "heavier", "row"),
        cover(proof, "heavier", "column"),
        numbers(factors, "row"),
        numbers(factors, "column"),
        extras.find("prices", double[].class).orElse(null),
        extras.find("pivots", Fields.class).map(p -> p.get("partner", int[].class)).orElse(null),
        matching.list("notes", String.class).toArray(String[]::new),
        report(matching.get("report", Fields.class)),
        null,
        null,
        null,
        null,
        false);
  }

  private static double @Nullable [] numbers(Optional<Fields> owner, String name) {
    return owner.map(fields -> fields.get(name, double[].class)).orElse(null);
  }

  private static int @Nullable [] cover(Optional<Fields> proof, String name, String side) {
    return proof
        .map(fields -> fields.get(name, Fields.class).get(side, boolean[].class))
        .map(flags -> IntStream.range(0, flags.length).filter(k -> flags[k]).toArray())
        .orElse(null);
  }

  /** An objective that was not set follows from the method. */
  private static StoredOptions options(Fields options) {
    Fields auction = options.get("auction", Fields.class);
    return new StoredOptions(
        options.find("objective", String.class).orElse(""),
        options.get("method", String.class),
        options.get("symmetric", Boolean.class),
        options.get("equilibrate", Boolean.class),
        options.get("keepZeros", Boolean.class),
        auction.get("schedule", String.class),
        auction.get("tolerance", Double.class),
        auction.get("epsilon", Double.class),
        auction.get("step", Double.class),
        auction.get("factor", Double.class),
        auction.get("maxRounds", Long.class),
        auction.get("matchedShare", Double.class));
  }

  private static StoredResult.Report report(Fields run) {
    return new StoredResult.Report(
        run.get("stoppedAtTimeLimit", Boolean.class),
        run.get("solveSeconds", Double.class),
        run.get("loadSeconds", Double.class),
        run.get("supersteps", Long.class),
        run.get("coreEntries", Long.class),
        run.get("bytesSent", Long.class),
        null,
        null);
  }
}
