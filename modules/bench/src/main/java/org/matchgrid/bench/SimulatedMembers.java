package org.matchgrid.bench;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.kernel.replica.Turn;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.format.Wire;

/**
 * Any number of members on one thread, for counting. Each holds one run of rows, as on a grid, and
 * the first is the coordinator. Bytes are those of the grid's own messages.
 */
final class SimulatedMembers implements BlockEngine {
  private final int members;

  /** How many supersteps there were of each kind. */
  final Map<String, Integer> steps = new TreeMap<>();

  /** The processor time outside the members' visits, merging included. */
  long coordinatorNanos;

  /** The processor time of the slowest member, added over the supersteps. */
  long slowestNanos;

  SimulatedMembers(int members) {
    this.members = members;
  }

  @Override
  public int members() {
    return members;
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    RowBlock all = RowBlock.of(matrix);
    return new RowBlocks(all.rows(), all.columns(), all.entries(), store(all.split(members)));
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    return new BlockSet<>() {
      @Override
      public <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options) {
        Run<B> run = new Run<>(blocks, options);
        coordinatorNanos -= now();
        T value = program.run(run);
        coordinatorNanos += now();
        return new Outcome<>(value, run.control.costs().plus(run.traffic));
      }

      @Override
      public void close() {}
    };
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long bytes(Serializable message) {
    long[] bytes = {0};
    Wire.write(message, piece -> bytes[0] += piece.length);
    return bytes[0];
  }

  private final class Run<B extends Block> implements Coordinator<B> {
    private final List<B> blocks;
    private final RunOptions options;
    private final Control control;
    private final List<Replica> replicas = new ArrayList<>();
    private RunCosts traffic = RunCosts.NONE;

    Run(List<B> blocks, RunOptions options) {
      this.blocks = blocks;
      this.options = options;
      control = new Control(options);
      blocks.forEach(block -> replicas.add(new Replica()));
    }

    @Override
    public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
      Object kind = step instanceof Turn<?> turn ? turn.move() : step;
      steps.merge(kind.getClass().getSimpleName(), 1, Integer::sum);
      long sent = (blocks.size() - 1) * bytes(step);
      coordinatorNanos += now();
      List<R> replies = new ArrayList<>();
      long slowest = 0;
      for (int k = 0; k < blocks.size(); k++) {
        long before = now();
        step.update(replicas.get(k));
        replies.add(step.visit(blocks.get(k), replicas.get(k)));
        slowest = Math.max(slowest, now() - before);
      }
      slowestNanos += slowest;
      if (step.isReduced()) {
        sent += reduce(step, replies);
      }
      sent += replies.stream().skip(1).mapToLong(SimulatedMembers::bytes).sum();
      traffic = traffic.plus(new RunCosts(false, 0, 0, 1, 0, sent));
      coordinatorNanos -= now();
      return replies.stream().reduce(step::merge).orElseThrow();
    }

    /** Replaces each member's reply by its columns of all replies, and returns the bytes sent. */
    private <R extends Serializable> long reduce(Superstep<? super B, R> step, List<R> replies) {
      List<List<R>> parts = replies.stream().map(r -> step.split(r, replies.size())).toList();
      long sent = 0;
      for (int to = 0; to < parts.size(); to++) {
        for (int from = 0; from < parts.size(); from++) {
          R part = parts.get(from).get(to);
          sent += from == to ? 0 : bytes(part);
          replies.set(to, from == 0 ? part : step.merge(replies.get(to), part));
        }
      }
      return sent;
    }

    @Override
    public int members() {
      return members;
    }

    @Override
    public Control control() {
      return control;
    }

    @Override
    public long coreLimit() {
      return options.coreLimit().orElse(Long.MAX_VALUE);
    }

    @Override
    public void gathered(long entries) {
      traffic = traffic.plus(new RunCosts(false, 0, 0, 0, entries, 0));
    }

    @Override
    public <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state) {}

    @Override
    public <S extends Serializable> Optional<S> restored(Class<S> type) {
      return Optional.empty();
    }
  }
}
