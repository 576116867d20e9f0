package org.matchgrid.grid.internal.live;

import com.hazelcast.function.PredicateEx;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.grid.Assigned;
import org.matchgrid.grid.internal.live.Ledger.Item;

/** Solves the items of one key or window. It keeps no state, so any thread may call it. */
record StageSolver<R, C>(Rules rules, PredicateEx<Object> isRow, PredicateEx<Object> isColumn)
    implements Serializable {

  /** An item as a key that is equal to no other, as a stage may hold the same item twice. */
  private static final class Place {
    final Object item;

    Place(Object item) {
      this.item = item;
    }

    @Override
    public String toString() {
      return item.toString();
    }
  }

  Assigned<R, C> solve(List<?> items) {
    return solve(items, Ledger::repair);
  }

  Assigned<R, C> solveOrFail(Object key, List<?> items) {
    try {
      return solve(items, Ledger::solveOrFail);
    } catch (InputException e) {
      throw new InputException("under the key '" + key + "', " + e.getMessage(), e);
    }
  }

  private Assigned<R, C> solve(List<?> items, Consumer<Ledger> solve) {
    Ledger ledger = new Ledger(rules, UnaryOperator.identity());
    List<Item> rows = new ArrayList<>();
    for (Object item : items) {
      Place place = new Place(item);
      try {
        if (isRow.test(item)) {
          rows.add(ledger.note(true, rules.rows().describe(place, () -> item)));
        } else if (isColumn.test(item)) {
          ledger.note(false, rules.columns().describe(place, () -> item));
        }
      } catch (Exception e) {
        ledger.note(true, Fact.faulty(place, Side.threw("the test for a row", e)));
      }
    }
    solve.accept(ledger);
    Map<Item, List<Item>> pairs = ledger.pairs();
    Map<Item, String> faults = ledger.faults();
    StageResult<R, C> result = new StageResult<>(ledger.summary());
    for (Item row : rows) {
      if (pairs.containsKey(row)) {
        pairs.get(row).forEach(column -> result.addPair(item(row), item(column)));
      } else if (!faults.containsKey(row)) {
        result.addUnassigned(item(row));
      }
    }
    faults.forEach(
        (entry, cause) -> result.addAside(new SetAside(entry.row(), item(entry), cause)));
    return result;
  }

  private static Object item(Item entry) {
    return ((Place) entry.key()).item;
  }
}
