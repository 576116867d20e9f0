package org.matchgrid.grid.internal.live;

import com.hazelcast.function.BiFunctionEx;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.LiveAssigner;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Party;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.core.internal.model.live.Distances;

/**
 * The latest fact of every entry, and the assignment of those that can be used. A fact that says
 * nothing new causes no work. One thread calls it.
 */
final class Ledger {
  /** An entry, which is equal to any other with the same identity. */
  record Item(boolean row, Object identity, Fact fact) {
    Object key() {
      return fact.key;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Item item && row == item.row && identity.equals(item.identity);
    }

    @Override
    public int hashCode() {
      return identity.hashCode();
    }

    @Override
    public String toString() {
      return fact.key instanceof byte[] bytes ? Arrays.toString(bytes) : fact.key.toString();
    }
  }

  private final Rules rules;
  private final UnaryOperator<Object> identify;
  private final LiveAssigner<Item, Item> assigner;
  private final Map<Item, Item> items = new LinkedHashMap<>();
  private final Map<Item, String> faults = new LinkedHashMap<>();
  private Set<Item> changed = new LinkedHashSet<>();
  private List<String> newFaults = new ArrayList<>();
  private Set<SetAside> blamed = Set.of();

  /** How many positions have each length. The commonest is the right one, whichever came first. */
  private final Int2IntOpenHashMap lengths = new Int2IntOpenHashMap();

  private int dimension;

  /**
   * Creates an empty ledger.
   *
   * @param identify turns a key or a value into something that is equal for the same one
   */
  Ledger(Rules rules, UnaryOperator<Object> identify) {
    this.rules = rules;
    this.identify = identify;
    BiFunctionEx<Object, Object, ? extends Number> cost = rules.cost();
    assigner =
        cost == null
            ? LiveAssigner.between(Objects.requireNonNull(rules.metric()), rules.options())
            : LiveAssigner.computed(
                (row, column) -> cost.apply(row.fact.value, column.fact.value).doubleValue(),
                rules.options());
  }

  /** Returns what stands for a key, whether or not there is such an entry. */
  Item item(boolean row, Object key) {
    return new Item(row, identify.apply(key), Fact.removed(key));
  }

  /** Notes a fact, and returns its entry. */
  Item note(boolean row, Fact fact) {
    Item item = new Item(row, identify.apply(fact.key), fact);
    Item known = items.get(item);
    if (known == null ? fact.present : !same(known.fact, fact)) {
      if (known != null) {
        items.remove(known);
        countLength(known.fact, -1);
      }
      if (fact.present) {
        items.put(item, item);
        countLength(fact, 1);
      }
      changed.remove(item);
      changed.add(item);
    }
    return item;
  }

  /** Notes all the entries of one side, and that any others are gone. */
  void noteAll(boolean row, Collection<Fact> facts) {
    Set<Item> gone = new HashSet<>();
    items.keySet().stream().filter(item -> item.row == row).forEach(gone::add);
    facts.forEach(fact -> gone.remove(note(row, fact)));
    gone.forEach(item -> note(row, Fact.removed(item.key())));
  }

  private boolean same(Fact known, Fact fact) {
    return fact.present
        && known.fault.equals(fact.fault)
        && Arrays.equals(known.position, fact.position)
        && known.group.equals(fact.group)
        && known.capacity == fact.capacity
        && (rules.cost() == null || identify.apply(known.value).equals(identify.apply(fact.value)));
  }

  private void countLength(Fact fact, int step) {
    if (fact.position.length > 0) {
      lengths.addTo(fact.position.length, step);
    }
  }

  /** Makes the next repair treat a pair as standing, if both its ends can be used. */
  void restore(Item row, Item column) {
    admit();
    assigner.restore(row, column);
  }

  /** Returns the columns of each row whose pairs have changed. */
  Map<Item, List<Item>> repair() {
    admit();
    return assigner.repair();
  }

  private void admit() {
    if (changed.isEmpty()) {
      return;
    }
    int before = dimension;
    for (int length : lengths.keySet()) {
      dimension = lengths.get(length) > lengths.get(dimension) ? length : dimension;
    }
    if (dimension != before) {
      changed.addAll(items.keySet());
    }
    for (Item item : changed) {
      faults.remove(item);
      if (item.row) {
        assigner.removeRow(item);
      } else {
        assigner.removeColumn(item);
      }
    }
    changed.stream().filter(item -> item.fact.present).forEach(this::admit);
    changed = new LinkedHashSet<>();
  }

  private void admit(Item item) {
    Fact fact = item.fact;
    Metric metric = rules.metric();
    String fault =
        metric == null || !fact.fault.isEmpty()
            ? fact.fault
            : Distances.flaw(fact.position, metric, dimension);
    Party party = Party.at(fact.position).withCapacity(fact.capacity).withGroup(fact.group);
    if (!fault.isEmpty()) {
      faults.put(item, fault);
      newFaults.add(describe(item, fault));
    } else if (item.row) {
      assigner.putRow(item, party);
    } else {
      assigner.putColumn(item, party);
    }
  }

  Map<Item, List<Item>> pairs() {
    return assigner.pairs();
  }

  AssignmentSummary summary() {
    return assigner.summary();
  }

  /** Returns the entries that the last repair left out, with their causes. */
  Map<Item, String> faults() {
    Map<Item, String> all = new LinkedHashMap<>(faults);
    assigner.setAside().forEach(aside -> all.put((Item) aside.key(), aside.cause()));
    return all;
  }

  /** Describes the entries that were set aside since the last call. */
  List<String> takeNewFaults() {
    List<String> taken = newFaults;
    newFaults = new ArrayList<>();
    Set<SetAside> now = new LinkedHashSet<>(assigner.setAside());
    now.stream().filter(aside -> !blamed.contains(aside)).forEach(a -> taken.add(a.toString()));
    blamed = now;
    return taken;
  }

  /** Repairs, unless an entry cannot be used. */
  void solveOrFail() {
    admit();
    if (faults.isEmpty()) {
      repair();
    }
    List<String> found = new ArrayList<>();
    faults().forEach((item, cause) -> found.add(describe(item, cause)));
    if (!found.isEmpty()) {
      int more = found.size() - 1;
      throw new InputException(found.get(0) + (more > 0 ? " (and " + more + " more)" : ""));
    }
  }

  private static String describe(Item item, String cause) {
    return new SetAside(item.row, item, cause).toString();
  }
}
