package org.matchgrid.core.internal.solver.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.runtime.Control;

/**
 * A caller's cost function, which may fail. A failure names a pair and not its culprit, so both
 * ends are tried with a few others. The one that fails more is blamed, or else the newer, and from
 * then on all its pairs are forbidden.
 */
final class GuardedCosts implements CostRule {
  private static final int TRIALS = 32;

  private final ToDoubleBiFunction<Object, Object> function;
  private final double limit;
  private final Collection<Entry> rows;
  private final Collection<Entry> columns;
  private final Set<Entry> blamed = new LinkedHashSet<>();
  private List<Entry> newlyBlamed = new ArrayList<>();

  private record Trial(long failed, long tried) {}

  GuardedCosts(
      ToDoubleBiFunction<Object, Object> function,
      double limit,
      Collection<Entry> rows,
      Collection<Entry> columns) {
    this.function = function;
    this.limit = limit;
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  public double between(Vertex one, Vertex other) {
    Vertex row = one.row ? one : other;
    Vertex column = one.row ? other : one;
    if (isBlamed(row) || isBlamed(column)) {
      return Double.POSITIVE_INFINITY;
    }
    String failure = "returned NaN";
    try {
      double cost = function.applyAsDouble(row.key, column.key);
      if (!Double.isNaN(cost)) {
        return cost <= limit && cost > Double.NEGATIVE_INFINITY ? cost : Double.POSITIVE_INFINITY;
      }
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      failure = "threw " + e.toString().lines().findFirst().orElse("");
    }
    // The proof has vertices of its own, and an infinite cost for a pair fails it.
    if (row instanceof Entry rowEntry && column instanceof Entry columnEntry) {
      blame(rowEntry, columnEntry, failure);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** A failure changes the culprit's other costs, so this brings them all out. */
  @Override
  public void settle(List<Vertex> some, List<Vertex> others) {
    Control control = Control.serial();
    for (Vertex one : some) {
      control.shouldStop();
      others.forEach(other -> between(one, other));
    }
  }

  private static boolean isBlamed(Vertex vertex) {
    return vertex instanceof Entry entry && entry.blame != null;
  }

  private void blame(Entry row, Entry column, String failure) {
    Trial ofRow = tryOut(row, column, columns);
    Trial ofColumn = tryOut(column, row, rows);
    long lead = ofRow.failed * ofColumn.tried - ofColumn.failed * ofRow.tried;
    lead = lead == 0 ? ofRow.failed - ofColumn.failed : lead;
    lead = lead == 0 ? order(row) - order(column) : lead;
    Entry culprit = lead > 0 ? row : column;
    Entry witness = lead > 0 ? column : row;
    culprit.blame =
        new Entry.Blame(
            "its cost with the %s '%s' %s"
                .formatted(witness.row ? "row" : "column", witness.key, failure),
            witness,
            ofRow.failed == ofRow.tried && ofColumn.failed == ofColumn.tried);
    blamed.add(culprit);
    newlyBlamed.add(culprit);
  }

  private static long order(Entry entry) {
    return entry.terms == null ? 0 : entry.terms.order();
  }

  private Trial tryOut(Entry suspect, Entry witness, Collection<Entry> others) {
    int failed = 1;
    int tried = 1;
    for (Entry other : others) {
      if (tried == TRIALS) {
        break;
      }
      if (other != witness && sameGroup(suspect.terms, other.terms)) {
        tried++;
        failed += (suspect.row ? fails(suspect, other) : fails(other, suspect)) ? 1 : 0;
      }
    }
    return new Trial(failed, tried);
  }

  private static boolean sameGroup(Entry.@Nullable Terms one, Entry.@Nullable Terms other) {
    return one != null && other != null && one.group().equals(other.group());
  }

  private boolean fails(Entry row, Entry column) {
    try {
      return Double.isNaN(function.applyAsDouble(row.key, column.key));
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      return true;
    }
  }

  /** Returns all that are set aside. */
  Set<Entry> blamed() {
    return blamed;
  }

  /** Returns those that were blamed since the last call. */
  List<Entry> takeNewlyBlamed() {
    List<Entry> taken = newlyBlamed;
    newlyBlamed = new ArrayList<>();
    return taken;
  }

  void pardon(Entry entry) {
    entry.blame = null;
    blamed.remove(entry);
  }
}
