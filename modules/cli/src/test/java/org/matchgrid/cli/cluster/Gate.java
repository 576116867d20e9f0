package org.matchgrid.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.matchgrid.core.Engine;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.kernel.replica.Turn;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.grid.testing.TestCluster;

/**
 * Holds a real solve in one of its phases, so that a fault strikes there and not by luck. The solve
 * stops before the first superstep that follows a checkpoint and has some words in the name of its
 * class, or of its move. Test and coordinator signal through files.
 */
record Gate(String folder, String stepName) implements Serializable {
  /** Returns an engine whose programs stop at this gate. */
  Engine before(BlockEngine real) {
    return new BlockEngine() {
      @Override
      public int members() {
        return real.members();
      }

      @Override
      public <B extends Block> BlockSet<B> store(List<B> blocks) {
        return gated(real.store(blocks));
      }

      @Override
      public RowBlocks storeRows(EntrySource matrix) {
        RowBlocks rows = real.storeRows(matrix);
        return new RowBlocks(rows.rows(), rows.columns(), rows.entries(), gated(rows.blocks()));
      }
    };
  }

  private <B extends Block> BlockSet<B> gated(BlockSet<B> real) {
    return new BlockSet<>() {
      @Override
      public <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options) {
        return real.run(new Gated<>(Gate.this, program), options);
      }

      @Override
      public void close() {
        real.close();
      }
    };
  }

  /** Waits until the solve is held, and returns the process id of its coordinator. */
  long awaitArrival() throws IOException {
    TestCluster.eventually("the solve reaches " + stepName, () -> has("arrived"));
    return Long.parseLong(Files.readString(Path.of(folder, "arrived")));
  }

  void open() {
    mark("open");
  }

  /** Returns whether a later attempt has found a checkpoint. */
  boolean resumed() {
    return has("resumed");
  }

  private boolean has(String mark) {
    return new File(folder, mark).exists();
  }

  private void mark(String name) {
    try {
      Path draft = Files.createTempFile(Path.of(folder), name, ".draft");
      Files.writeString(draft, Long.toString(ProcessHandle.current().pid()));
      Files.move(draft, Path.of(folder, name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Gated<B extends Block, T extends Serializable>(Gate gate, Program<B, T> program)
      implements Program<B, T> {
    @Override
    public T run(Coordinator<B> coordinator) {
      return program.run(new Watching<>(gate, coordinator));
    }
  }

  private static final class Watching<B extends Block> implements Coordinator<B> {
    private final Gate gate;
    private final Coordinator<B> real;
    private boolean saved;

    Watching(Gate gate, Coordinator<B> real) {
      this.gate = gate;
      this.real = real;
    }

    @Override
    public <R extends Serializable> R superstep(Superstep<? super B, R> step) {
      if (saved
          && (step instanceof Turn<?> turn ? turn.move() : step)
              .getClass()
              .getName()
              .contains(gate.stepName)
          && !gate.has("open")) {
        gate.mark("arrived");
        TestCluster.eventually("the gate opens", () -> gate.has("open"));
      }
      return real.superstep(step);
    }

    @Override
    public <S extends Serializable> void checkpoint(Class<S> type, Supplier<S> state) {
      real.checkpoint(type, state);
      saved = true;
    }

    @Override
    public <S extends Serializable> Optional<S> restored(Class<S> type) {
      Optional<S> state = real.restored(type);
      state.ifPresent(found -> gate.mark("resumed"));
      return state;
    }

    @Override
    public Control control() {
      return real.control();
    }

    @Override
    public int members() {
      return real.members();
    }

    @Override
    public long coreLimit() {
      return real.coreLimit();
    }

    @Override
    public void gathered(long entries) {
      real.gathered(entries);
    }
  }
}
