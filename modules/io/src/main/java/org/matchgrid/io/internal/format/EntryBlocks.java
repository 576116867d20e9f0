package org.matchgrid.io.internal.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.RecursiveAction;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.EntryBatch;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;

/**
 * Parses lines of "row column value" in blocks on the common pool. The calling thread reads the
 * blocks and passes their entries on in the order of the file, so nothing depends on the threads.
 */
final class EntryBlocks implements Place {
  /** Reads the entry on the current line; any thread may call it. */
  @FunctionalInterface
  interface Parser {
    void parse(Lines line, EntrySink sink);
  }

  private final Lines lines;
  private final EntryBatch model;
  private final Parser parser;
  private @Nullable Block passing;
  private int entry;

  /** Plain lines are read by batches like the model, and all others by the parser. */
  EntryBlocks(Lines lines, EntryBatch model, Parser parser) {
    this.lines = lines;
    this.model = model;
    this.parser = parser;
  }

  /** Reads as many of the promised entries as come in whole blocks, and returns their number. */
  long read(long promised, EntrySink sink) {
    int ahead = 4 * Math.min(8, Runtime.getRuntime().availableProcessors());
    Deque<Block> pending = new ArrayDeque<>();
    long found = 0;
    Block spare = new Block();
    for (boolean more = true; more || !pending.isEmpty(); ) {
      more = more && lines.moveBlockTo(spare.text);
      if (more) {
        spare.reinitialize();
        pending.add(spare);
        spare.fork();
      }
      if (more && pending.size() < ahead) {
        spare = new Block();
      } else if (!pending.isEmpty()) {
        spare = finishOldest(pending);
        found += passOn(spare, promised - found, promised, sink);
      }
    }
    return found;
  }

  /** A plain join would leave this thread idle, which on two cores is half of the machine. */
  private static Block finishOldest(Deque<Block> pending) {
    Block oldest = pending.remove();
    for (Iterator<Block> newer = pending.descendingIterator(); newer.hasNext(); ) {
      Block block = newer.next();
      if (!oldest.isDone() && block.tryUnfork()) {
        block.invoke();
      }
    }
    oldest.join();
    return oldest;
  }

  private int passOn(Block block, long left, long promised, EntrySink sink) {
    int count = (int) Math.min(block.entries.size(), left);
    passing = block;
    send(block.entries, count, sink);
    passing = null;
    if (block.failed || block.entries.size() > left) {
      // Only now is the block's first line known, so the fault is met again with the right number.
      Lines text = pastEntries(block, count);
      if (count == left) {
        text.endOf(promised, "entries");
      }
      text.nextData();
      parser.parse(text, sink);
      throw new IllegalStateException("a line failed only once");
    }
    lines.count(block.text.number());
    return count;
  }

  private void send(EntryBatch entries, int count, EntrySink sink) {
    for (int k = 0; k < count; k++) {
      entry = k;
      entries.send(k, sink);
    }
  }

  /** Returns a block's lines, with their numbers in the file, on the last of so many entries. */
  private Lines pastEntries(Block block, int count) {
    block.text.rewind(lines.number());
    for (int k = 0; k < count; k++) {
      block.text.nextData();
    }
    return block.text;
  }

  /** Names the line of the entry that is being passed on, or else the current one. */
  @Override
  public InputException fault(String cause) {
    return (passing == null ? lines : pastEntries(passing, entry + 1)).fault(cause);
  }

  /** Some lines, and the entries on them up to the first fault. */
  @SuppressWarnings("serial") // A task is never serialised.
  private final class Block extends RecursiveAction {
    final Lines text = lines.newBlock();
    final EntryBatch entries = model.another();
    boolean failed;

    @Override
    protected void compute() {
      entries.clear();
      try {
        for (text.readPlain(entries); text.nextData(); text.readPlain(entries)) {
          entries.makeRoom();
          parser.parse(text, entries);
        }
      } catch (InputException e) {
        failed = true;
      }
    }
  }
}
