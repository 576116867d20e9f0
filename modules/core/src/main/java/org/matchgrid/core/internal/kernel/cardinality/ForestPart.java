package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One thread's share of a {@link Forest}: some columns, and the frontier rows that came through
 * them. All parts run the same method at a time. None writes what another reads meanwhile, so there
 * is no atomic operation, and the timing of threads changes nothing.
 */
final class ForestPart {
  /** Entries that a part scans before the offers are settled. It bounds their memory. */
  private static final int ROUND_ENTRIES = 1 << 14;

  /** Free columns of this part that have joined a tree; the leader takes them. */
  final IntArrayList leaves = new IntArrayList();

  /** The bits of the rows that this part proposes as parents in a bottom-up step. */
  final int[] parents;

  /** The columns that look for parents in a bottom-up step. */
  final IntArrayList released = new IntArrayList();

  private final Forest forest;
  private final int index;
  private final int parts;
  private final int[] reached;

  /** The bits of the columns that this part knows to be in trees, or has made an offer. */
  private final int[] known;

  private final Neighbours neighbours;
  private final int[] batchRow = new int[Neighbours.BATCH];
  private final int[] batchRoot = new int[Neighbours.BATCH];
  private int[] placeInBatch = new int[0];

  /** For each owner, the offers of the last scan: a column, its parent and its root in turn. */
  private final Triples[] offers;

  /** From {@link #head} on, the frontier: a row, the column that led to it and its root in turn. */
  private final Triples frontier = new Triples();

  private int head;
  private int reachedCount;

  /** A list whose writer makes room first, and may then write past its end without a branch. */
  private static final class Triples {
    int[] items = new int[0];
    int size;

    int[] room(int triples) {
      items = IntArrays.grow(items, size + 3 * triples, size);
      return items;
    }
  }

  ForestPart(Forest forest, int index, int parts) {
    this.forest = forest;
    this.index = index;
    this.parts = parts;
    neighbours = new Neighbours(forest.graph().byRows());
    reached = forest.reachedOfPart()[index];
    known = new int[reached.length];
    parents = Bits.none(forest.rows());
    offers = new Triples[parts];
    Arrays.setAll(offers, owner -> new Triples());
  }

  int waitingRows() {
    return (frontier.size - head) / 3;
  }

  int reachedColumns() {
    return reachedCount;
  }

  /** Returns the entries of the k-th waiting row, or 0 if its tree has a leaf. */
  int waitingEntries(int k) {
    int at = head + 3 * k;
    return Bits.has(forest.withLeaf(), frontier.items[at + 2])
        ? 0
        : forest.graph().byRows().length(frontier.items[at]);
  }

  /** Puts a free row on the frontier. */
  void plant(int root) {
    int[] items = frontier.room(1);
    items[frontier.size] = root;
    items[frontier.size + 2] = root;
    frontier.size += 3;
  }

  /**
   * Top-down, first half: some frontier rows offer themselves to their columns outside the trees.
   */
  void scan() {
    for (Triples box : offers) {
      box.size = 0;
    }
    int[] waiting = frontier.items;
    int[] withLeaf = forest.withLeaf();
    for (int work = 0; head < frontier.size && work < ROUND_ENTRIES; ) {
      int count = 0;
      int end = head + 3 * Math.min(waitingRows(), Neighbours.BATCH);
      for (int at = head; at < end; at += 3) {
        batchRow[count] = waiting[at];
        batchRoot[count] = waiting[at + 2];
        count += 1 - Bits.get(withLeaf, waiting[at + 2]);
      }
      head = end;
      int entries = neighbours.gather(batchRow, 0, count);
      offer(keepUnreached(count, entries));
      work += entries + Neighbours.BATCH;
    }
    if (head >= frontier.size - head) {
      System.arraycopy(waiting, head, waiting, 0, frontier.size - head);
      frontier.size -= head;
      head = 0;
    }
  }

  /** Compacts the gathered columns, and notes for each the place of its row in the batch. */
  private int keepUnreached(int count, int entries) {
    placeInBatch = IntArrays.grow(placeInBatch, entries + 1, 0);
    int[] place = placeInBatch;
    int[] columns = neighbours.items;
    int[] known = this.known;
    Arrays.fill(place, 0, entries + 1, 0);
    for (int k = 0; k < count; k++) {
      place[neighbours.offset[k]] = k;
    }
    int kept = 0;
    for (int e = 0, k = 0; e < entries; e++) {
      int j = columns[e];
      int rise = place[e] - k;
      k += rise & ~(rise >> 31);
      columns[kept] = j;
      place[kept] = k;
      kept += 1 - Bits.get(known, j);
      Bits.add(known, j);
    }
    return kept;
  }

  private void offer(int count) {
    for (Triples box : offers) {
      box.room(count);
    }
    int[] ownerOfChunk = forest.ownerOfChunk();
    for (int k = 0; k < count; k++) {
      int j = neighbours.items[k];
      Triples box = offers[ownerOfChunk[j >>> Forest.CHUNK_BITS]];
      int at = box.size;
      box.items[at] = j;
      box.items[at + 1] = batchRow[placeInBatch[k]];
      box.items[at + 2] = batchRoot[placeInBatch[k]];
      box.size = at + 3;
    }
  }

  /** Top-down, second half: each of this part's columns takes the first offer that it got. */
  void settle(ForestPart[] all) {
    int first = frontier.size;
    for (ForestPart sender : all) {
      int[] offered = sender.offers[index].items;
      int size = sender.offers[index].size;
      int[] taken = frontier.room(size / 3);
      int tail = frontier.size;
      for (int at = 0; at < size; at += 3) {
        int j = offered[at];
        taken[tail] = offered[at + 1];
        taken[tail + 1] = j;
        taken[tail + 2] = offered[at + 2];
        tail += 3 - 3 * Bits.get(reached, j);
        Bits.add(reached, j);
      }
      frontier.size = tail;
    }
    attachFrom(first);
  }

  /** Links the new triples of parent, column and root, and puts the mates in the parents' place. */
  private void attachFrom(int first) {
    int[] items = frontier.items;
    int[] parentOfColumn = forest.parentOfColumn();
    int[] rootOfColumn = forest.rootOfColumn();
    int[] rowOfColumn = forest.pairs().rowOfColumn();
    int end = frontier.size;
    for (int at = first; at < end; at += 3) {
      int j = items[at + 1];
      parentOfColumn[j] = items[at];
      rootOfColumn[j] = items[at + 2];
      items[at] = rowOfColumn[j];
    }
    reachedCount += (end - first) / 3;
    for (int at = end - 3; at >= first; at -= 3) {
      if (items[at] < 0) {
        leaves.add(items[at + 1]);
        end -= 3;
        System.arraycopy(items, end, items, at, 3);
      }
    }
    frontier.size = end;
  }

  /** Empties the frontier into {@link #parents}. */
  void proposeFrontier() {
    Arrays.fill(parents, 0);
    for (int at = head; at < frontier.size; at += 3) {
      if (!Bits.has(forest.withLeaf(), frontier.items[at + 2])) {
        Bits.add(parents, frontier.items[at]);
      }
    }
    head = 0;
    frontier.size = 0;
  }

  /** Lists this part's columns that are in no tree in {@link #released}. */
  void listUnreached() {
    released.clear();
    forColumns(-1, released::add);
  }

  /**
   * Bottom-up: some of the {@link #released} columns each take their first row among the parents.
   */
  void adopt(int[] parentRows, int from, int to) {
    int[] start = forest.graph().byColumns().start();
    int[] row = forest.graph().byColumns().column();
    int first = frontier.size;
    int[] items = frontier.room(to - from);
    for (int k = from; k < to; k++) {
      int j = released.getInt(k);
      int e = start[j];
      int end = start[j + 1];
      while (e < end && !Bits.has(parentRows, row[e])) {
        e++;
      }
      if (e < end) {
        Bits.add(reached, j);
        items[frontier.size] = row[e];
        items[frontier.size + 1] = j;
        frontier.size += 3;
      }
    }
    for (int at = first; at < frontier.size; at += 3) {
      items[at + 2] = forest.rootOfRow(items[at]);
    }
    attachFrom(first);
  }

  /** Takes out the columns of the trees with a leaf, and proposes the others' mates as parents. */
  void release() {
    released.clear();
    Arrays.fill(parents, 0);
    forColumns(
        0,
        j -> {
          if (Bits.has(forest.withLeaf(), forest.rootOfColumn()[j])) {
            Bits.remove(reached, j);
            released.add(j);
          } else {
            Bits.add(parents, forest.pairs().rowOfColumn()[j]);
          }
        });
    reachedCount -= released.size();
  }

  /** Learns which columns the parts have now. */
  void catchUp() {
    Arrays.fill(known, 0);
    for (int[] ofPart : forest.reachedOfPart()) {
      Bits.addAll(known, ofPart);
    }
  }

  /** Takes out all of this part's columns. */
  void clear() {
    Arrays.fill(reached, 0);
    Arrays.fill(known, 0);
    reachedCount = 0;
  }

  /** Visits this part's columns in trees, or with a flip of -1 the others. */
  private void forColumns(int flip, IntConsumer visitor) {
    int words = 1 << (Forest.CHUNK_BITS - 5);
    for (int chunk = index; chunk < forest.ownerOfChunk().length; chunk += parts) {
      for (int word = chunk * words; word < Math.min(reached.length, (chunk + 1) * words); word++) {
        for (int bits = reached[word] ^ flip; bits != 0; bits &= bits - 1) {
          int j = 32 * word + Integer.numberOfTrailingZeros(bits);
          if (j < forest.columns()) {
            visitor.accept(j);
          }
        }
      }
    }
  }
}
