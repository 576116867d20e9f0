package org.matchgrid.core.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.Outcome;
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

/**
 * A grid without Hazelcast that is awkward on purpose. Everything is serialised, some blocks are
 * empty, some visits run twice, and replies are merged in a random order.
 *
 * @param faultAtSuperstep the superstep at which a run starts over from its checkpoints, or -1
 */
public record SimulatedGrid(int members, int rowBlocks, int faultAtSuperstep)
    implements BlockEngine {

  public SimulatedGrid() {
    this(3, 7, -1);
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    List<B> stored = blocks.stream().map(SimulatedGrid::sent).toList();
    return new BlockSet<>() {
      @Override
      public <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options) {
        Run<B> run = new Run<>(stored, options);
        T value;
        try {
          value = sent(program).run(run);
        } catch (Fault fault) {
          value = sent(program).run(run.restarted());
        }
        RunCosts traffic = new RunCosts(false, 0, 0, run.supersteps, run.peak, 0);
        return new Outcome<>(sent(value), run.control.costs().plus(traffic));
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    RowBlock all = RowBlock.of(matrix);
    return new RowBlocks(all.rows(), all.columns(), all.entries(), store(all.split(rowBlocks)));
  }

  @SuppressWarnings("unchecked") // A serialised copy has the class of its original.
  private static <T extends Serializable> T sent(T value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError("cannot cross a network: " + value.getClass(), e);
    }
  }

  private static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final class Run<B extends Block> implements Coordinator<B> {
    private final List<B> blocks;
    private final RunOptions options;
    private final Control control;
    private final Random random = new Random(1);
    private final List<Replica> replicas = new ArrayList<>();
    private final Map<Class<?>, Serializable> saved = new HashMap<>();
    private Map<Class<?>, Serializable> restored = Map.of();
    private long supersteps;
    private long peak;

    Run(List<B> blocks, RunOptions options) {
      this.blocks = blocks;
      this.options = options;
      control = new Control(options);
    }

    Run<B> restarted() {
      replicas.clear();
      restored = Map.copyOf(saved);
      return this;
    }

    @Override
    public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
      if (supersteps++ == faultAtSuperstep) {
        throw new Fault();
      }
      List<R> replies = new ArrayList<>();
      for (int member = 0; member < members; member++) {
        if (replicas.size() == member) {
          replicas.add(new Replica());
        }
        Superstep<? super B, R> received = member == 0 ? step : sent(step);
        received.update(replicas.get(member));
        for (int k = member; k < blocks.size(); k += members) {
          if (random.nextInt(4) == 0) {
            received.visit(blocks.get(k), replicas.get(member));
          }
          R reply = received.visit(blocks.get(k), replicas.get(member));
          replies.add(member == 0 ? reply : sent(reply));
        }
      }
      if (step.isReduced()) {
        List<R> whole = List.copyOf(replies);
        replies.clear();
        whole.forEach(reply -> replies.addAll(step.split(reply, members)));
      }
      Collections.shuffle(replies, random);
      return replies.stream().reduce(step::merge).orElseThrow();
    }

    @Override
    public Control control() {
      return control;
    }

    @Override
    public int members() {
      return members;
    }

    @Override
    public long coreLimit() {
      return options.coreLimit().orElse(Long.MAX_VALUE);
    }

    @Override
    public void gathered(long entries) {
      if (entries > coreLimit()) {
        throw new AssertionError(entries + " entries gathered, over the limit " + coreLimit());
      }
      peak = Math.max(peak, entries);
    }

    @Override
    public <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state) {
      if (supersteps <= faultAtSuperstep) {
        saved.put(type, sent(state.get()));
      }
    }

    @Override
    public <S extends Serializable> Optional<S> restored(Class<S> type) {
      return Optional.ofNullable(restored.get(type)).map(SimulatedGrid::sent).map(type::cast);
    }
  }
}
