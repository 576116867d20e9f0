package org.matchgrid.io.internal.format;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ForkJoinTask;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Lines;

/**
 * Parses lines of "row column value" in blocks on the common pool. The calling thread reads the
 * blocks and passes their entries on in the order of the file, so nothing depends on the threads.
 */
final class EntryBlocks {
  /** Reads the entry on the current line; any thread may call it. */
  @FunctionalInterface
  interface Parser {
    void parse(Lines line, EntrySink sink);
  }

  private final Lines lines;
  private final Parser parser;
  private long line = -1;

  EntryBlocks(Lines lines, Parser parser) {
    this.lines = lines;
    this.parser = parser;
  }

  /** Returns the line of the entry that is being passed on, or -1 outside {@link #read}. */
  long line() {
    return line;
  }

  /** Reads as many of the promised entries as come in whole blocks, and returns their number. */
  long read(long promised, EntrySink sink) {
    int ahead = 4 * Math.min(8, Runtime.getRuntime().availableProcessors());
    Deque<Block> pending = new ArrayDeque<>();
    Deque<ForkJoinTask<?>> tasks = new ArrayDeque<>();
    long found = 0;
    Block spare = new Block();
    for (boolean more = true; more || !pending.isEmpty(); ) {
      more = more && lines.moveBlockTo(spare.text);
      if (more) {
        pending.add(spare);
        tasks.add(ForkJoinTask.adapt(spare).fork());
      }
      if (more && pending.size() < ahead) {
        spare = new Block();
      } else if (!pending.isEmpty()) {
        tasks.remove().join();
        spare = pending.remove();
        found += passOn(spare, promised - found, promised, sink);
      }
    }
    line = -1;
    return found;
  }

  private int passOn(Block block, long left, long promised, EntrySink sink) {
    long above = lines.number();
    int count = (int) Math.min(block.size, left);
    for (int k = 0; k < count; k++) {
      line = above + block.lineOf[k];
      sink.add(block.rows[k], block.columns[k], block.values[k]);
    }
    if (block.failed || block.size > left) {
      // Only now is the block's first line known, so the fault is met again with the right number.
      block.text.rewind(above);
      for (int k = 0; k < count; k++) {
        block.text.nextData();
      }
      if (count == left) {
        block.text.endOf(promised, "entries");
      }
      block.text.nextData();
      parser.parse(block.text, sink);
      throw new IllegalStateException("a line failed only once");
    }
    lines.count(block.text.number());
    return count;
  }

  /** Some lines, and the entries on them up to the first fault. */
  private final class Block implements Runnable, EntrySink {
    final Lines text = lines.newBlock();
    int[] rows = new int[1 << 12];
    int[] columns = new int[rows.length];
    int[] lineOf = new int[rows.length];
    double[] values = new double[rows.length];
    int size;
    boolean failed;

    @Override
    public void run() {
      size = 0;
      try {
        while (text.nextData()) {
          parser.parse(text, this);
        }
      } catch (InputException e) {
        failed = true;
      }
    }

    @Override
    public void add(int row, int column, double value) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        columns = Arrays.copyOf(columns, 2 * size);
        lineOf = Arrays.copyOf(lineOf, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      rows[size] = row;
      columns[size] = column;
      lineOf[size] = (int) text.number();
      values[size++] = value;
    }
  }
}
