package org.matchgrid.grid.internal.store;

import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.MemberTask;
import org.matchgrid.grid.internal.cluster.Window;
import org.matchgrid.grid.internal.store.Manifest.Part;

/**
 * Turns a staged stream into blocks of like size. Each member assembles its own, and all members
 * work at once. A chunk is deleted when the last block that needs it is there.
 */
final class Assembly {
  /** Rows that one member assembles into the blocks from {@code first} up to {@code end}. */
  private record Batch(Stripe stripe, int first, int end) {}

  private final Store store;
  private final Staging.Staged staged;
  private final List<Slot> slots;
  private final int members;

  /** Prepares to fill some slots, which are dealt to the members in equal runs. */
  Assembly(Store store, Staging.Staged staged, List<Slot> slots, int members) {
    this.store = store;
    this.staged = staged;
    this.slots = slots;
    this.members = members;
  }

  /** Assembles the blocks. A refusal names a heap with room for so many bytes more on a member. */
  List<Part> run(long toCome) {
    List<Batch> batches = batches();
    long largest = batches.stream().mapToLong(b -> b.stripe.bytes()).max().orElseThrow();
    Room.await(
        store.cluster(),
        Footprint.ASSEMBLY * largest,
        Math.max(
            0,
            Footprint.ofLeanestSolve(staged.rows(), staged.columns())
                - Footprint.ASSEMBLY * largest),
        toCome,
        "a matrix of " + staged.rows() + " by " + staged.columns());
    Map<Slot, Integer> readers = new HashMap<>();
    batches.forEach(b -> b.stripe.chunks().forEach(c -> readers.merge(c.slot(), 1, Integer::sum)));
    int run = Math.max(1, slots.size() / members);
    batches.sort(Comparator.comparingInt(batch -> batch.first % run));
    Part[] parts = new Part[slots.size()];
    Window window = new Window(members + 1);
    for (Batch batch : batches) {
      List<Slot> targets = List.copyOf(slots.subList(batch.first, batch.end));
      Assemble task = new Assemble(store.backups(), batch.stripe, staged.columns(), targets);
      Supplier<Part[]> answer = store.cluster().askOwner(targets.get(0), task);
      window.add(
          () -> {
            System.arraycopy(answer.get(), 0, parts, batch.first, targets.size());
            List<Slot> done = new ArrayList<>();
            for (Chunk chunk : batch.stripe.chunks()) {
              if (readers.merge(chunk.slot(), -1, Integer::sum) == 0) {
                done.add(chunk.slot());
              }
            }
            store.delete(done);
          });
    }
    window.drain();
    return List.of(parts);
  }

  private List<Batch> batches() {
    List<Stripe> stripes = staged.stripes();
    int[] starts = stripes.stream().mapToInt(Stripe::firstRow).toArray();
    int[] cuts = staged.profile().cuts(slots.size(), members, starts);
    List<Batch> batches = new ArrayList<>();

    for (int first = 0, end = 1; end < cuts.length; end++) {
      int from = cuts[first];
      int to = cuts[end];
      if (to > from || end == slots.size()) {
        List<Chunk> chunks = staged.between(from, to).chunks();
        Stripe rows = new Stripe(from, to, staged.profile().entries(from, to), chunks);
        batches.add(new Batch(rows, first, end));
        first = end;
      }
    }
    return batches;
  }

  /** Turns a stripe into blocks. It deletes no chunk, so that it can run twice. */
  private record Assemble(int backups, Stripe stripe, int columns, List<Slot> targets)
      implements MemberTask<Part[]> {
    @Override
    public Part[] run(HazelcastInstance member) {
      Store store = new Store(new Cluster(member), backups);
      RowBlock rows = stripe.assemble(store, columns);
      List<RowBlock> blocks = targets.size() == 1 ? List.of(rows) : rows.split(targets.size());
      Part[] parts = new Part[blocks.size()];
      for (int k = 0; k < parts.length; k++) {
        store.write(targets.get(k), blocks.get(k)).join();
        parts[k] = Part.of(targets.get(k), blocks.get(k));
      }
      return parts;
    }
  }
}
