package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * One version of a stored matrix. Its blocks never change; an update shares those it leaves alone.
 *
 * @param origin the load from which this version descends by updates
 * @param costs whether it was loaded as costs
 * @param parts in the order of their rows
 * @param labels where the names of the rows and columns are, if there are any
 */
public record Manifest(
    String origin,
    long version,
    int rows,
    int columns,
    boolean complex,
    boolean costs,
    int backups,
    List<Part> parts,
    @Nullable Slot labels) {

  /** The version of a matrix that is in no catalog. */
  public static final long UNNAMED = 0;

  /** Where a block is and what it holds. */
  public record Part(Slot slot, int firstRow, int entries, long bytes) implements Serializable {
    static Part of(Slot slot, RowBlock block) {
      return new Part(slot, block.firstRow(), block.entries(), block.bytes());
    }
  }

  public long entries() {
    return parts.stream().mapToLong(Part::entries).sum();
  }

  public long bytes() {
    return parts.stream().mapToLong(Part::bytes).sum();
  }

  public List<Slot> slots() {
    return parts.stream().map(Part::slot).toList();
  }

  /** Returns the slots of the blocks and of the labels. */
  public List<Slot> allSlots() {
    return Stream.concat(slots().stream(), Stream.ofNullable(labels)).toList();
  }

  public Manifest withVersion(long number) {
    return new Manifest(origin, number, rows, columns, complex, costs, backups, parts, labels);
  }

  /** Says what the entries stand for, which their numbers do not show. */
  public Manifest withKind(boolean moduli, boolean areCosts) {
    return new Manifest(origin, version, rows, columns, moduli, areCosts, backups, parts, labels);
  }

  /** Returns the row after the last of a block. */
  public int endRow(int part) {
    return part + 1 < parts.size() ? parts.get(part + 1).firstRow() : rows;
  }
}
