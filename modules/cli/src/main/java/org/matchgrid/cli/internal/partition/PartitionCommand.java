package org.matchgrid.cli.internal.partition;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.report.PartFile;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.partition.Partition;
import org.matchgrid.partition.PartitionModel;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.Partitions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code partition} command. */
@Command(
    name = "partition",
    description = "Splits a matrix or hypergraph into balanced parts with little communication.",
    footer = {
      "%nExample:",
      "  matchgrid partition docs/examples/adders.hgr --tries 4 --part-file adders.hgr.part.2"
    })
public final class PartitionCommand extends SolveCommand {
  private static final PartitionOptions DEFAULTS = PartitionOptions.defaults();

  @Parameters(
      paramLabel = "FILE",
      description = "A matrix or hypergraph file, - for standard input, or grid:NAME.")
  private String file;

  @Option(
      names = "--parts",
      paramLabel = "K",
      description = "The number of parts (default: ${DEFAULT-VALUE}).")
  private int parts = DEFAULTS.parts();

  @Option(
      names = "--imbalance",
      paramLabel = "X",
      description = "No part weighs more than 1 + X times the mean (default: ${DEFAULT-VALUE}).")
  private double imbalance = DEFAULTS.imbalance();

  @Option(
      names = "--relax-balance",
      description = "Raise a balance limit that cannot be met, instead of failing.")
  private boolean relaxBalance;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "row-net (default) splits the columns, column-net the rows, medium-grain the entries;"
              + " edges cuts a graph's weighted edges.")
  private PartitionModel model = DEFAULTS.model();

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "Keep the best of N tries, run on threads or members (default: ${DEFAULT-VALUE}).")
  private int tries = DEFAULTS.tries();

  @Option(
      names = "--unit-weights",
      description = "Every vertex weighs 1, not its entries or what the file says.")
  private boolean unitWeights;

  @Option(
      names = "--part-file",
      paramLabel = "FILE",
      description = "Write each vertex's part on a line of its own, as hMETIS does.")
  private @Nullable Path partFile;

  @Mixin private PairingFlags coarsening;

  @Override
  protected Report solve(Session session) {
    PartitionOptions unweighted =
        DEFAULTS
            .withParts(parts)
            .withImbalance(imbalance)
            .withRelaxBalance(relaxBalance)
            .withModel(model)
            .withTries(tries)
            .withCoarsening(coarsening.options());
    if (partFile != null) {
      refuseInput(partFile, "--part-file");
      PartFile.check(partFile);
    }
    PatternInput input = PatternInput.read(session, file);
    PartitionOptions options = weighted(unweighted, input);
    Partition partition =
        session.solve(
            run -> Refusals.naming(file, () -> Partitions.partition(input.matrix(), options, run)));
    Report report = PartitionReport.fill(session.report("partition"), input, options, partition);
    if (input.weightedEdges() && model != PartitionModel.EDGES) {
      report.line(
          "note", "the weights of the edges are not used; --model edges cuts the least weight");
    }
    if (partFile != null) {
      PartFile.write(partFile, partition.partOfVertex());
      report.line("part file", partFile.toString());
    }
    return report;
  }

  /** A row or column keeps its weight from the file, whether the model makes it vertex or net. */
  private PartitionOptions weighted(PartitionOptions options, PatternInput input) {
    int[] rows = whole(input.rowWeights(), input.matrix().rows(), "net");
    int[] columns = whole(input.columnWeights(), input.matrix().columns(), "vertex");
    if (model == PartitionModel.EDGES) {
      return unitWeights
          ? options
          : options.withVertexWeights(input.columnWeights().length > 0 ? columns : rows);
    }
    if (model == PartitionModel.MEDIUM_GRAIN) {
      return options.withNetWeights(
          IntStream.concat(IntStream.of(rows), IntStream.of(columns)).toArray());
    }
    boolean ofColumns = model == PartitionModel.ROW_NET;
    int[] vertices = ofColumns ? columns : rows;
    if (unitWeights) {
      Arrays.fill(vertices, 1);
    }
    boolean listed = (ofColumns ? input.columnWeights() : input.rowWeights()).length > 0;
    PartitionOptions withNets = options.withNetWeights(ofColumns ? rows : columns);
    return listed || unitWeights || input.hypergraph()
        ? withNets.withVertexWeights(vertices)
        : withNets;
  }

  /** Returns the weights as integers, and all ones if there are none. */
  private int[] whole(double[] weights, int count, String owner) {
    int[] whole = new int[count];
    Arrays.fill(whole, 1);
    for (int k = 0; k < weights.length; k++) {
      whole[k] = (int) weights[k];
      if (whole[k] != weights[k] || whole[k] < 0) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s: %s %d (counting from 1) weighs %s, but weights must be whole numbers from 0 to %d",
                file,
                owner,
                k + 1,
                Words.decimal(weights[k], 12),
                Integer.MAX_VALUE));
      }
    }
    return whole;
  }
}
