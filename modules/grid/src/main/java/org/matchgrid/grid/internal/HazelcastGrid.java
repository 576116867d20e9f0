package org.matchgrid.grid.internal;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.SparseTable;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.MapAssignment;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.MatchJob;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.job.SubmittedJob;
import org.matchgrid.grid.internal.live.MapRules;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Loader;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Sweeper;
import org.matchgrid.grid.internal.store.Thinning;
import org.matchgrid.grid.internal.store.Updater;

/** The one implementation of {@link MatchGrid}, and the engine behind it. Thread-safe. */
public final class HazelcastGrid implements MatchGrid, BlockEngine {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]{0,199}");

  private final Cluster cluster;
  private final Tuning tuning;

  /** The members whose settings were checked last. */
  private volatile List<UUID> prepared = List.of();

  public HazelcastGrid(HazelcastInstance instance) {
    this(instance, Tuning.defaults());
  }

  public HazelcastGrid(HazelcastInstance instance, Tuning tuning) {
    cluster = new Cluster(instance);
    this.tuning = tuning;
  }

  /** Returns the cluster, which is made ready whenever its members have changed. */
  public Cluster cluster() {
    return memberIds().equals(prepared) && !prepared.isEmpty() ? cluster : writable();
  }

  /** Checks the settings whatever is known, as a client learns of a restart only by a request. */
  private Cluster writable() {
    List<UUID> members = memberIds();
    cluster.prepare();
    prepared = members;
    return cluster;
  }

  private List<UUID> memberIds() {
    return cluster.members().stream().map(Member::getUuid).toList();
  }

  Tuning tuning() {
    return tuning;
  }

  @Override
  public HazelcastGrid withBackups(int backups) {
    HazelcastGrid other = new HazelcastGrid(cluster.instance(), tuning.withBackups(backups));
    other.prepared = prepared;
    return other;
  }

  @Override
  public <K, R, C> MapAssignment<K, R, C> assignment(IMap<K, R> rows, IMap<?, C> columns) {
    return new MapRules<>(cluster.instance(), rows, columns);
  }

  @Override
  public int members() {
    return cluster.members().size();
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    long begun = System.nanoTime();

    return underLease(
        List.of(),
        lease -> {
          Loader loader = new Loader(cluster, tuning, lease);
          Blocks stored = new Blocks(tuning.backups(), 0, 0, loader.store(blocks), null);
          return new GridBlocks<>(this, stored, secondsSince(begun), () -> release(lease));
        });
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    RowBlocks stored =
        StreamedCosts.unwrapped(matrix) instanceof HeldMatrix held
                && held.grid().cluster.equals(cluster)
            ? held.lent()
            : hold(matrix).given();
    return matrix instanceof StreamedCosts costs ? costs.watching(stored) : stored;
  }

  /** Pins the current version of a matrix that is stored here, and loads any other. */
  public HeldMatrix hold(EntrySource matrix) {
    return hold(matrix, () -> Labels.NONE);
  }

  HeldMatrix hold(EntrySource matrix, Supplier<Labels> labels) {
    if (StreamedCosts.unwrapped(matrix) instanceof NamedMatrix named
        && named.grid().cluster.equals(cluster)) {
      Catalog.Pinned pinned = new Catalog(writable()).pin(named.name(), tuning);
      return new HeldMatrix(this, pinned.manifest(), pinned.lease(), 0);
    }
    if (StreamedCosts.unwrapped(matrix) instanceof Filtered filter) {
      EntrySource all = StreamedCosts.unwrapped(filter.source());
      if (all instanceof HeldMatrix held && held.grid().cluster.equals(cluster)) {
        return thinned(held.manifest(), filter.mask());
      }
      if (all instanceof NamedMatrix named && named.grid().cluster.equals(cluster)) {
        try (HeldMatrix held = hold(named)) {
          return thinned(held.manifest(), filter.mask());
        }
      }
    }
    return copy(matrix, labels);
  }

  private HeldMatrix thinned(Manifest stored, Mask mask) {
    long begun = System.nanoTime();
    return underLease(
        Stream.ofNullable(stored.labels()).toList(),
        lease ->
            new HeldMatrix(
                this, new Thinning(cluster, mask).copy(stored, lease), lease, secondsSince(begun)));
  }

  /** Loads a matrix, whose names are asked for last. */
  public HeldMatrix copy(EntrySource matrix, Supplier<Labels> labels) {
    long begun = System.nanoTime();
    EntrySource entries = StreamedCosts.unwrapped(matrix);
    return underLease(
        List.of(),
        lease -> {
          Manifest loaded =
              new Loader(cluster, tuning, lease)
                  .load(entries instanceof SparseTable table ? table.matrix() : entries, labels);
          return new HeldMatrix(
              this,
              loaded.withKind(loaded.complex(), KeptMatrix.areCosts(matrix)),
              lease,
              secondsSince(begun));
        });
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Loads under a new lease, which stays open if the load succeeds. */
  private <T> T underLease(List<Slot> pinned, Function<Lease, T> load) {
    Sweeper.sweep(writable());
    Lease lease = new Lease(cluster, tuning, pinned);
    try {
      return load.apply(lease);
    } catch (RuntimeException | Error e) {
      release(lease);
      throw e;
    }
  }

  /** Ends a lease and frees what only it held. */
  void release(Lease lease) {
    lease.close();
    sweep();
  }

  private void sweep() {
    Call.tidy(() -> Sweeper.sweep(cluster));
  }

  @Override
  public GridMatrix load(String name, EntrySource matrix) {
    return load(name, matrix, () -> Labels.NONE);
  }

  /** Loads a matrix together with the names of its rows and columns, which are asked for last. */
  public GridMatrix load(String name, EntrySource matrix, Supplier<Labels> labels) {
    requireName(name, "a matrix");
    try (HeldMatrix held = copy(matrix, labels)) {
      return publish(name, held);
    }
  }

  /** Gives a name to a matrix that {@link #copy} has loaded. */
  public GridMatrix publish(String name, HeldMatrix held) {
    return new NamedMatrix(
        this, name, new Catalog(cluster).publish(name, held.manifest(), held.lease()));
  }

  @Override
  public MatchJob submit(String jobName, EntrySource matrix, MatchOptions options, RunOptions run) {
    return new Submission(this, jobName, () -> Labels.NONE).match(matrix, options, run);
  }

  @Override
  public MatchJob submit(String jobName, Costs costs, AssignOptions options, RunOptions run) {
    return new Submission(this, jobName, () -> Labels.NONE).assign(costs, options, run);
  }

  @Override
  public SubmittedJob job(String jobName) {
    return SubmittedJob.find(cluster(), jobName);
  }

  @Override
  public GridMatrix matrix(String name) {
    return new NamedMatrix(this, name, new Catalog(cluster()).get(name));
  }

  @Override
  public List<GridMatrix> matrices() {
    return new Catalog(cluster())
        .all().entrySet().stream()
            .<GridMatrix>map(entry -> new NamedMatrix(this, entry.getKey(), entry.getValue()))
            .toList();
  }

  @Override
  public GridMatrix update(String name, EntrySource changes, UpdateMode mode) {
    return update(name, changes, mode, Optional::empty);
  }

  /** Updates a matrix, which may gain names with its new rows and columns. */
  public GridMatrix update(
      String name,
      EntrySource changes,
      UpdateMode mode,
      Supplier<Optional<Updater.Naming>> naming) {
    Updater updater = new Updater(writable(), tuning, name, mode, naming);
    try {
      return new NamedMatrix(this, name, updater.update(changes));
    } finally {
      sweep();
    }
  }

  @Override
  public boolean drop(String name) {
    boolean dropped = new Catalog(writable()).drop(name);
    sweep();
    return dropped;
  }

  @Override
  public List<GridMatrix> save(Path file, List<String> names) {
    return new Saving(this, file).save(names);
  }

  @Override
  public List<GridMatrix> restore(Path file, List<String> names, boolean replace) {
    return new Restoring(this, file, names, replace).restore();
  }

  /** Refuses a name that a matrix or a job cannot have. */
  public static void requireName(String name, String of) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "'" + name + "' cannot name " + of + "; use up to 200 letters, digits and _ . + -");
    }
  }
}
