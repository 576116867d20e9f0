package org.matchgrid.grid.internal;

import com.hazelcast.core.HazelcastInstance;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.engine.Block;
import org.matchgrid.core.internal.engine.BlockEngine;
import org.matchgrid.core.internal.engine.BlockSet;
import org.matchgrid.core.internal.engine.RowBlocks;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Loader;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Sweeper;
import org.matchgrid.grid.internal.store.Updater;

/** The one implementation of {@link MatchGrid}, and the engine behind it. Thread-safe. */
public final class HazelcastGrid implements MatchGrid, BlockEngine {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+-]{0,199}");

  private final Cluster cluster;
  private final Tuning tuning;
  private final AtomicBoolean prepared = new AtomicBoolean();

  public HazelcastGrid(HazelcastInstance instance) {
    this(instance, Tuning.defaults());
  }

  public HazelcastGrid(HazelcastInstance instance, Tuning tuning) {
    cluster = new Cluster(instance);
    this.tuning = tuning;
  }

  /** Returns the cluster, which is made ready on first use. */
  public Cluster cluster() {
    if (!prepared.get()) {
      cluster.prepare();
      prepared.set(true);
    }
    return cluster;
  }

  Tuning tuning() {
    return tuning;
  }

  @Override
  public HazelcastGrid withBackups(int backups) {
    HazelcastGrid other = new HazelcastGrid(cluster.instance(), tuning.withBackups(backups));
    other.prepared.set(prepared.get());
    return other;
  }

  @Override
  public int members() {
    return cluster.members().size();
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    long begun = System.nanoTime();
    long bytes = blocks.stream().mapToLong(Block::bytes).sum();
    return underLease(
        lease -> {
          Loader loader = new Loader(cluster, tuning, lease);
          Blocks stored = new Blocks(tuning.backups(), loader.store(blocks), bytes);
          return new GridBlocks<>(this, stored, lease, System.nanoTime() - begun);
        });
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    if (matrix instanceof NamedMatrix named && named.isIn(cluster)) {
      Catalog.Pinned pinned = new Catalog(cluster()).pin(named.name(), tuning);
      return rowBlocks(pinned.manifest(), pinned.lease(), 0);
    }
    long begun = System.nanoTime();
    return underLease(
        lease -> {
          Manifest loaded = new Loader(cluster, tuning, lease).load(matrix);
          return rowBlocks(loaded, lease, System.nanoTime() - begun);
        });
  }

  private RowBlocks rowBlocks(Manifest matrix, Lease lease, long loadNanos) {
    BlockSet<RowBlock> blocks = new GridBlocks<>(this, Blocks.of(matrix), lease, loadNanos);
    return new RowBlocks(matrix.rows(), matrix.columns(), matrix.entries(), blocks);
  }

  /** Loads under a new lease, which stays open if the load succeeds. */
  private <T> T underLease(Function<Lease, T> load) {
    Sweeper.sweep(cluster());
    Lease lease = new Lease(cluster, tuning, List.of());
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
    requireName(name, "a matrix");
    return underLease(
        lease -> {
          Manifest loaded = new Loader(cluster, tuning, lease).load(matrix);
          Manifest published = new Catalog(cluster).publish(name, loaded, lease);
          release(lease);
          return new NamedMatrix(this, name, published);
        });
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
    Updater updater = new Updater(cluster(), tuning, name, mode);
    try {
      return new NamedMatrix(this, name, updater.update(changes));
    } finally {
      sweep();
    }
  }

  @Override
  public boolean drop(String name) {
    boolean dropped = new Catalog(cluster()).drop(name);
    sweep();
    return dropped;
  }

  private static void requireName(String name, String of) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "'" + name + "' cannot name " + of + "; use up to 200 letters, digits and _ . + -");
    }
  }
}
