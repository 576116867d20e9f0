package org.matchgrid.core.internal.dispatch;

import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.proof.ClaimCheck;
import org.matchgrid.core.internal.proof.ClaimCheck.Numbering;
import org.matchgrid.core.internal.proof.Finding;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Shape;
import org.matchgrid.core.internal.sparse.table.DenseTable;
import org.matchgrid.core.internal.sparse.table.MaskedTable;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Checks a claim where its input is: on a grid beside the blocks, and else on this process's
 * threads.
 *
 * @param ranking the list of the best assignments that the claim heads; empty if there is none
 */
public record Verification(int rows, int columns, Claim claim, List<Claim.Listed> ranking)
    implements Program<RowBlock, Finding> {

  /** A verdict with what it cost. */
  public record Checked(Verdict verdict, RunReport report) implements Result {}

  /** Checks a claim against a matrix, or against {@link Costs}. */
  public static Checked check(
      EntrySource input, Claim claim, List<Claim.Listed> ranking, RunOptions run) {
    Finding finding = find(input, claim, ranking, run);
    return new Checked(finding, finding.report());
  }

  private static Finding find(
      EntrySource input, Claim claim, List<Claim.Listed> ranking, RunOptions run) {
    BlockEngine engine = BlockEngine.of(run);
    boolean dense = claim.isAssignment() && input instanceof DenseTable;
    if (!engine.isLocal() && !dense) {
      try (RowBlocks stored = engine.storeRows(input)) {
        BlockSet.Outcome<Finding> outcome =
            stored
                .blocks()
                .run(new Verification(stored.rows(), stored.columns(), claim, ranking), run);
        return outcome.value().with(outcome.costs());
      }
    }
    Control control = new Control(run);
    Goal goal = claim.goal();
    Numbering numbering = null;
    Rows whole;
    if (dense && input instanceof PointTable points && points.suitsTree()) {
      PointTable.Sorted sorted = points.sorted(control::shouldStop);
      numbering = new Numbering(sorted.rowOrder(), sorted.columnOrder());
      whole = sorted.table().whole();
    } else if (dense && input instanceof MaskedTable masked && masked.suitsIndex()) {
      MaskedTable.Indexed index = masked.indexed(control::shouldStop);
      numbering = new Numbering(index.rowOrder(), index.columnOrder());
      whole = index.table().whole();
    } else if (claim.isAssignment() && input instanceof Table table) {
      whole = table.whole();
    } else {
      RowBlock stored = RowBlock.of(input);
      Weighting plain = goal.weighting();
      whole =
          (claim.equilibrated() ? plain.equilibrated(Weighting.largestQuotients(stored)) : plain)
              .view(stored);
    }
    numbering = numbering != null ? numbering : Numbering.same(whole.rows(), whole.columns());
    Spread spread = Spread.local(whole, goal.sign(), control);
    return ClaimCheck.check(spread, goal, claim, ranking, numbering).with(control.costs());
  }

  @Override
  public Finding run(Coordinator<RowBlock> coordinator) {
    Goal goal = claim.goal();
    Weighting plain = goal.weighting();
    long entries =
        Weighing.replicate(
            claim.equilibrated() ? Weighing.equilibrated(plain, coordinator) : plain, coordinator);
    Spread spread = Spread.onGrid(coordinator, Shape.sparse(rows, columns, entries), goal.sign());
    if (coordinator.control().shouldStop()) {
      return Finding.reject("the time ran out");
    }
    return ClaimCheck.check(spread, goal, claim, ranking, Numbering.same(rows, columns));
  }
}
