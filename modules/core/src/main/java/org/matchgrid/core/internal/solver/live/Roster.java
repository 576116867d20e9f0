package org.matchgrid.core.internal.solver.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.LiveOptions;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Party;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Distances;
import org.matchgrid.core.internal.model.live.Group;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.proof.LiveGap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.solver.live.Traffic.Arrival;

/**
 * Keeps rows and columns under their keys, gathers their changes, and hands those to the {@link
 * Repairer}. Its methods are those of {@code LiveAssigner}.
 */
public final class Roster<R, C> {
  private static final Object NO_GROUP = new Object();

  private final Map<Object, Entry> rows = new LinkedHashMap<>();
  private final Map<Object, Entry> columns = new LinkedHashMap<>();
  private final Map<Object, Group> groups = new LinkedHashMap<>();
  private final CostRule costs;
  private final @Nullable GuardedCosts guard;
  private final Repairer repairer;
  private Set<Entry> changed = new LinkedHashSet<>();
  private long puts;
  private int present;
  private int dimension;

  /** Whether a repair has begun and not ended. */
  private boolean broken;

  public Roster(Metric metric, LiveOptions options, ColdSolver cold) {
    costs = new Distances(metric, options.forbidAbove());
    guard = null;
    repairer = new Repairer(costs, options.switchingCost(), cold);
  }

  public Roster(
      ToDoubleBiFunction<? super R, ? super C> cost, LiveOptions options, ColdSolver cold) {
    guard =
        new GuardedCosts(
            (row, column) -> cost.applyAsDouble(asRow(row), asColumn(column)),
            options.forbidAbove(),
            rows.values(),
            columns.values());
    costs = guard;
    repairer = new Repairer(costs, options.switchingCost(), cold);
  }

  @SuppressWarnings("unchecked") // Only keys of this type are put as rows.
  private R asRow(Object key) {
    return (R) key;
  }

  @SuppressWarnings("unchecked") // Only keys of this type are put as columns.
  private C asColumn(Object key) {
    return (C) key;
  }

  private Map<Object, Entry> side(boolean row) {
    return row ? rows : columns;
  }

  public void put(boolean row, Object key, Party party) {
    Entry entry = side(row).get(Objects.requireNonNull(key, "key"));
    int others = entry == null || entry.terms == null ? present : present - 1;
    double[] point = {};
    if (costs instanceof Distances distances) {
      point = party.position();
      String flaw = Distances.flaw(point, distances.metric(), others > 0 ? dimension : -1);
      if (!flaw.isEmpty()) {
        throw new InputException(new SetAside(row, key, flaw).toString());
      }
      dimension = point.length;
      point = distances.prepared(point);
    }
    if (entry == null) {
      entry = new Entry(row, key);
      side(row).put(key, entry);
    }
    present = others + 1;
    entry.key = key;
    entry.terms = new Entry.Terms(point, party.capacity(), party.group().orElse(NO_GROUP), puts++);
    changed.add(entry);
  }

  public boolean remove(boolean row, Object key) {
    Entry entry = side(row).get(key);
    if (entry == null || entry.terms == null) {
      return false;
    }
    present--;
    entry.terms = null;
    changed.add(entry);
    return true;
  }

  public boolean restore(R rowKey, C columnKey) {
    Entry row = rows.get(rowKey);
    Entry column = columns.get(columnKey);
    if (row == null || row.terms == null || column == null || column.terms == null) {
      return false;
    }
    int edge = row.edgeTo(column);
    if ((edge < 0 || !row.held(edge)) && repairer.traffic().remember(row, column)) {
      row.stood++;
      changed.add(row);
    }
    return true;
  }

  public Map<R, List<C>> repair() {
    if (broken) {
      changed.addAll(rows.values());
      changed.addAll(columns.values());
    }
    broken = true;
    if (guard == null) {
      solve(changed);
    } else {
      solveAround(guard);
    }
    Map<R, List<C>> news = new LinkedHashMap<>();
    repairer.commit().forEach(row -> news.put(asRow(row.key), columnsOf(row)));
    for (Entry entry : changed) {
      if (entry.terms == null) {
        side(entry.row).remove(entry.key);
      }
    }
    changed = new LinkedHashSet<>();
    broken = false;
    return news;
  }

  /** Solves again until no cost fails, and gives each blamed entry at most one more chance. */
  private void solveAround(GuardedCosts guarded) {
    Set<Entry> pardoned = new HashSet<>(changed);
    Set<Entry> round = new LinkedHashSet<>(changed);
    round.forEach(guarded::pardon);
    round.addAll(guarded.takeNewlyBlamed());
    while (!round.isEmpty()) {
      for (Entry entry : List.copyOf(guarded.blamed())) {
        Entry.Blame blame = Objects.requireNonNull(entry.blame);
        boolean news =
            blame.doubtful() || changed.contains(blame.witness()) || blame.witness().blame != null;
        if (news && !round.contains(entry) && pardoned.add(entry)) {
          guarded.pardon(entry);
          round.add(entry);
        }
      }
      solve(round);
      round = new LinkedHashSet<>(guarded.takeNewlyBlamed());
    }
  }

  private void solve(Collection<Entry> entries) {
    entries.forEach(repairer.traffic()::withdraw);
    for (Entry entry : entries) {
      Group left = entry.entered == null ? null : groups.get(entry.entered);
      if (left != null && left.size() == 0) {
        groups.remove(entry.entered);
      }
    }
    List<Arrival> arrivals = new ArrayList<>();
    for (Entry entry : entries) {
      Entry.Terms terms = entry.terms;
      if (terms != null && terms.capacity() > 0 && entry.blame == null) {
        entry.point = terms.point();
        entry.capacity = terms.capacity();
        entry.entered = terms.group();
        Group group = groups.computeIfAbsent(terms.group(), name -> new Group(costs));
        arrivals.add(new Arrival(entry, group));
      }
    }
    repairer.solve(arrivals, groups.values());
  }

  public List<C> columnsOf(R row) {
    return columnsOf(rows.get(row));
  }

  private List<C> columnsOf(@Nullable Vertex row) {
    return partners(row).stream().map(this::asColumn).toList();
  }

  public List<R> rowsOf(C column) {
    return partners(columns.get(column)).stream().map(this::asRow).toList();
  }

  private static List<Object> partners(@Nullable Vertex vertex) {
    if (vertex == null || vertex.load <= 1) {
      return vertex == null || vertex.load == 0 ? List.of() : List.of(vertex.neighbour[0].key);
    }
    return IntStream.range(0, vertex.load)
        .boxed()
        .sorted(Comparator.comparingLong(vertex::costHigh).thenComparingLong(vertex::costLow))
        .map(edge -> vertex.neighbour[edge].key)
        .toList();
  }

  public Map<R, List<C>> pairs() {
    Map<R, List<C>> pairs = new LinkedHashMap<>();
    for (Entry row : rows.values()) {
      if (row.load > 0) {
        pairs.put(asRow(row.key), columnsOf(row));
      }
    }
    return pairs;
  }

  public List<SetAside> setAside() {
    List<SetAside> aside = new ArrayList<>();
    for (Entry entry : guard == null ? Set.<Entry>of() : guard.blamed()) {
      aside.add(new SetAside(entry.row, entry.key, Objects.requireNonNull(entry.blame).cause()));
    }
    return aside;
  }

  public AssignmentSummary summary() {
    if (broken || !changed.isEmpty()) {
      throw new IllegalStateException("changes are waiting; call repair() before summary()");
    }
    LiveGap.Measured measured =
        LiveGap.of(
            groups.values(),
            costs,
            repairer.edges().scale(),
            repairer.edges().switchingCost(),
            Control.serial());
    List<SetAside> aside = setAside();
    int rowsAside = (int) aside.stream().filter(SetAside::row).count();
    return new AssignmentSummary(
        rows.size() - rowsAside,
        columns.size() - (aside.size() - rowsAside),
        measured.pairs(),
        measured.objective(),
        measured.proves(),
        measured.gap());
  }
}
