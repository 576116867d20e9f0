package org.matchgrid.partition.internal.parts;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.PairingOptions;
import org.matchgrid.partition.PartitionModel;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.internal.bisect.Bisector;
import org.matchgrid.partition.internal.bisect.MediumGrain;
import org.matchgrid.partition.internal.bisect.Multilevel;
import org.matchgrid.partition.internal.graph.Hypergraph;

/**
 * All that a try needs, in a form that can cross the network.
 *
 * @param parts those asked for, but no more than the vertices can fill
 * @param limit the most that a part may weigh
 * @param packing parts within the limit, found without regard to the nets: the last resort of a try
 */
public record Problem(
    Hypergraph graph,
    int parts,
    long limit,
    int[] packing,
    boolean mediumGrain,
    PairingOptions coarsening,
    long seed)
    implements Serializable {

  /** Settles the balance limit, and proves by a packing that it can be met. */
  public static Problem of(Hypergraph graph, PartitionOptions options, Control control) {
    int parts = Math.max(1, Math.min(options.parts(), graph.vertices()));
    BigDecimal total = BigDecimal.valueOf(graph.totalWeight());
    // Decimal, so that 1.03 times 200 over 2 is 103 and not a hair less.
    long limit =
        total
            .multiply(BigDecimal.valueOf(options.imbalance()).add(BigDecimal.ONE))
            .divideToIntegralValue(BigDecimal.valueOf(options.parts()))
            .min(total)
            .longValueExact();
    Packer packer = new Packer(graph, parts);
    int[] packing = packer.evenly();
    long needed = packer.heaviestPart(packing);
    if (needed > limit) {
      Optional<int[]> tighter = packer.search(limit, control);
      if (tighter.isPresent()) {
        packing = tighter.get();
      } else if (options.relaxBalance()) {
        limit = needed;
      } else {
        throw unbalanced(graph, options, packer.misfit(packing, limit), limit, needed);
      }
    }
    boolean mediumGrain = options.model() == PartitionModel.MEDIUM_GRAIN;
    return new Problem(
        graph, parts, limit, packing, mediumGrain, options.coarsening(), control.seed());
  }

  private static InputException unbalanced(
      Hypergraph graph, PartitionOptions options, int vertex, long limit, long needed) {
    long weight = graph.vertexWeight()[vertex];
    BigDecimal enough =
        BigDecimal.valueOf(needed)
            .multiply(BigDecimal.valueOf(options.parts()))
            .divide(BigDecimal.valueOf(graph.totalWeight()), 4, RoundingMode.CEILING)
            .subtract(BigDecimal.ONE);
    return new InputException(
        String.format(
            Locale.ROOT,
            "vertex %d (counting from 0) is too heavy: it weighs %d%s each of the %d parts may weigh"
                + " at most %d%s; allow an imbalance of %s, ask for fewer parts or relax the balance",
            vertex,
            weight,
            weight > limit ? ", but" : ", and no packing was found with room for it when",
            options.parts(),
            limit,
            options.parts() > graph.vertices()
                ? " (there are only " + graph.vertices() + " vertices)"
                : "",
            enough.stripTrailingZeros().toPlainString()));
  }

  Bisector bisector(Control control) {
    Multilevel multilevel = new Multilevel(coarsening, control);
    return mediumGrain ? new MediumGrain(multilevel) : multilevel;
  }
}
