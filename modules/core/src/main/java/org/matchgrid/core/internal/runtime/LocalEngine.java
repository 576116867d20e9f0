package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Runs programs on the threads of this process, with one replica and nothing serialised. */
public enum LocalEngine implements BlockEngine {
  INSTANCE;

  private static final int BLOCK_BYTES = 1 << 20;

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public int members() {
    return 1;
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    return store(blocks, members());
  }

  static <B extends Block> BlockSet<B> store(List<B> blocks, int members) {
    return new BlockSet<>() {
      @Override
      public <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options) {
        Control control = new Control(options);
        T value = program.run(new Threaded<>(blocks, members, control, new Replica()));
        return new Outcome<>(value, control.costs());
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    return storeRows(matrix, this);
  }

  static RowBlocks storeRows(EntrySource matrix, BlockEngine engine) {
    RowBlock all = RowBlock.of(matrix);
    List<RowBlock> blocks = all.split((int) (1 + all.bytes() / BLOCK_BYTES));
    return new RowBlocks(all.rows(), all.columns(), all.entries(), engine.store(blocks));
  }

  /** Returns a coordinator for supersteps within a solve that is already under way. */
  public static <B extends Block> Coordinator<B> coordinator(List<B> blocks, Control control) {
    return new Threaded<>(blocks, 1, control, new Replica());
  }

  /** Merges replies in the order of the blocks, so that threads do not change a result. */
  private record Threaded<B extends Block>(
      List<B> blocks, int members, Control control, Replica replica) implements Coordinator<B> {
    @Override
    public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
      step.update(replica);
      AtomicReferenceArray<R> replies = new AtomicReferenceArray<>(blocks.size());
      control.parallel(blocks.size(), k -> replies.set(k, step.visit(blocks.get(k), replica)));
      for (int gap = 1; gap < blocks.size(); gap *= 2) {
        for (int k = 0; k + gap < blocks.size(); k += 2 * gap) {
          replies.set(k, step.merge(replies.get(k), replies.get(k + gap)));
        }
      }
      return replies.get(0);
    }

    @Override
    public long coreLimit() {
      return Long.MAX_VALUE;
    }

    @Override
    public void gathered(long entries) {}

    @Override
    public <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state) {}

    @Override
    public <S extends Serializable> Optional<S> restored(Class<S> type) {
      return Optional.empty();
    }
  }
}
