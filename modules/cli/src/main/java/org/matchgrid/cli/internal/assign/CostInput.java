package org.matchgrid.cli.internal.assign;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.io.Purpose;

/**
 * The costs of {@code assign}, from one file or from two of points.
 *
 * @param files how a message names them
 * @param pairs the allowed pairs as the files define them, with their names
 * @param metric null for stored costs
 */
public record CostInput(String files, Costs costs, Input pairs, @Nullable Metric metric) {
  public static CostInput stored(Session session, String file) {
    if (file.startsWith(Site.STORED)) {
      Input kept = session.sparse(file, Purpose.COSTS);
      return new CostInput(
          file, Refusals.naming(file, ((HeldMatrix) kept.matrix())::costs), kept, null);
    }
    return of(file, session.read(file, Purpose.COSTS));
  }

  public static CostInput between(Session session, String left, String right, Metric metric) {
    return Source.plain(metric).read(session, List.of(left, right)).input();
  }

  static CostInput of(String file, LocalInput read) {
    Input pairs = new Input(read.matrix(), read.rowNames(), read.columnNames(), read.rounded());
    return new CostInput(file, Refusals.naming(file, () -> Costs.of(read.matrix())), pairs, null);
  }

  /** Runs work on these costs, and names their files if it refuses them. */
  <T> T named(Supplier<T> work) {
    return Refusals.naming(files, work);
  }
}
