package org.matchgrid.grid.testing;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Small programs and matrices for testing the engine apart from any solver. */
public final class Programs {
  private Programs() {}

  /** Returns a square matrix with a full diagonal and about so many more entries a row. */
  public static SparseMatrix random(int size, int perRow, long seed) {
    Random random = new Random(seed);
    SparseMatrix.Builder builder = SparseMatrix.builder(size, size);
    for (int row = 0; row < size; row++) {
      builder.add(row, row, 0.5);
      for (int k = 0; k < perRow; k++) {
        builder.add(row, random.nextInt(size), 1 + random.nextInt(1000));
      }
    }
    return builder.build();
  }

  /** Returns the entries of a matrix by their row and column. */
  public static Map<List<Integer>, Double> entries(EntrySource matrix) {
    Map<List<Integer>, Double> entries = new HashMap<>();
    matrix.sendTo((row, column, value) -> entries.put(List.of(row, column), value));
    return entries;
  }

  /** Counts its updates in the replica; each block replies with that count for each entry. */
  public record Tick(boolean first) implements Superstep<RowBlock, Long> {
    @Override
    public void update(Replica replica) {
      if (first) {
        replica.put(long[].class, new long[1]);
      }
      replica.get(long[].class)[0]++;
    }

    @Override
    public Long visit(RowBlock block, Replica replica) {
      return replica.get(long[].class)[0] * block.entries();
    }

    @Override
    public Long merge(Long left, Long right) {
      return left + right;
    }
  }

  /** Returns the reply to the last of some ticks: their number times the entries. */
  public record Ticks(int count) implements Program<RowBlock, Long> {
    @Override
    public Long run(Coordinator<RowBlock> coordinator) {
      long last = 0;
      for (int tick = 0; tick < count; tick++) {
        last = coordinator.superstep(new Tick(tick == 0));
      }
      return last;
    }
  }

  /** Ticks until the time is up, reporting progress, and returns how often. */
  public record Endless() implements Program<RowBlock, Long> {
    @Override
    public Long run(Coordinator<RowBlock> coordinator) {
      long ticks = 0;
      while (!coordinator.control().shouldStop()) {
        coordinator.superstep(new Tick(true));
        coordinator.control().progress("ticking", ++ticks, 0);
      }
      return ticks;
    }
  }

  /** Runs one superstep. */
  public record Once<R extends Serializable>(Superstep<RowBlock, R> step)
      implements Program<RowBlock, R> {
    @Override
    public R run(Coordinator<RowBlock> coordinator) {
      return coordinator.superstep(step);
    }
  }
}
