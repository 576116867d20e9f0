package org.matchgrid.core.internal.assign.solve;

import org.matchgrid.core.internal.assign.Candidates;
import org.matchgrid.core.internal.assign.CoreBuilder;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Scans;
import org.matchgrid.core.internal.assign.table.SparseTable;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.assign.table.Table.CellMap;
import org.matchgrid.core.internal.cardinality.Largest;
import org.matchgrid.core.internal.cardinality.LargestMatching;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Deals with forbidden pairs before an auction, which would never end on rows that cannot all be
 * assigned.
 *
 * <p>Cover pricing finds a largest matching and its vertex cover. If rows are left over, every
 * largest matching pairs the covered rows with uncovered columns, and the covered columns with
 * uncovered rows. Those are two separate problems, each with a full assignment of its covered side.
 */
final class Deficiency {
  private static final int WIDTH = 8;

  private Deficiency() {}

  /** Solves a table with no more rows than columns, by a kernel that needs a full assignment. */
  static Answer solve(Table table, Goal goal, Control control, Kernel full) {
    Largest largest = largest(table, control);
    Cover cover = largest.cover();
    if (cover == null) {
      return Answer.unproved(largest.pairs());
    }
    if (largest.pairs().size() == table.rows()) {
      return full.solve(table, goal);
    }
    Pairs pairs = Pairs.none(table.rows(), table.columns());
    Proof proof = new Proof(cover, new double[table.rows()], new double[table.columns()]);
    boolean proved = true;
    for (boolean covered : new boolean[] {true, false}) {
      int[] rows = Cover.indices(cover.row(), covered);
      int[] columns = Cover.indices(cover.column(), !covered);
      Table part = table.derived(rows, columns, CellMap.SAME);
      Answer answer =
          covered ? full.solve(part, goal) : full.solve(part.transposed(), goal).transposed();
      proved &= embed(answer, rows, columns, pairs, proof);
    }
    return proved ? Answer.proved(pairs, proof) : Answer.unproved(pairs);
  }

  /** Copies the answer of a part into that of the whole, and returns whether it is proved. */
  private static boolean embed(Answer part, int[] rows, int[] columns, Pairs pairs, Proof whole) {
    int[] mate = part.pairs().columnOfRow();
    Proof proof = part.proof();
    for (int i = 0; i < rows.length; i++) {
      if (mate[i] >= 0) {
        pairs.link(rows[i], columns[mate[i]]);
      }
      whole.u()[rows[i]] = proof == null ? 0 : proof.u()[i];
    }
    for (int j = 0; proof != null && j < columns.length; j++) {
      whole.v()[columns[j]] = proof.v()[j];
    }
    return proof != null;
  }

  /** Matches a core, and asks its uncovered rows for uncovered columns until they have none. */
  private static Largest largest(Table table, Control control) {
    Pairs pairs = Pairs.none(table.rows(), table.columns());
    if (table instanceof SparseTable sparse) {
      return LargestMatching.solve(sparse.entries(), pairs, control);
    }
    Scans scans = new Scans(table.whole(), control);
    RowBlock core = new CoreBuilder(table.rows(), table.columns(), 0).build();
    while (true) {
      Largest largest = LargestMatching.solve(core, pairs, control);
      Cover cover = largest.cover();
      if (cover == null) {
        return largest;
      }
      // A free column ends a path at once, so it is preferred.
      double[] prices = new double[table.columns()];
      for (int j = 0; j < prices.length; j++) {
        prices[j] =
            cover.column()[j] ? Double.POSITIVE_INFINITY : pairs.rowOfColumn()[j] < 0 ? 0 : 1;
      }
      int[] asked = Cover.indices(cover.row(), false);
      Candidates found = scans.best(asked, 0, prices, WIDTH);
      if (control.stopped()) {
        return new Largest(pairs, null);
      }
      RowBlock grown = CoreBuilder.grown(core, asked, found);
      if (grown.entries() == core.entries()) {
        return largest;
      }
      core = grown;
    }
  }
}
