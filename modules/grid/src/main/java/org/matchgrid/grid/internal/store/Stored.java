package org.matchgrid.grid.internal.store;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.format.Fields;
import org.matchgrid.grid.internal.store.Manifest.Part;

/**
 * The fields under which each part of a matrix is stored. The names are the format, and are the
 * same in formats 1 and 2: add optional ones, but never rename or remove any.
 */
public final class Stored {
  private Stored() {}

  public static Fields of(RowBlock block) {
    int entries = block.entries();
    boolean exact = block.column().length == entries && block.value().length == entries;
    return new Fields()
        .with("firstRow", block.firstRow())
        .with("columns", block.columns())
        .with("start", block.start())
        .with("column", exact ? block.column() : Arrays.copyOf(block.column(), entries))
        .with("value", exact ? block.value() : Arrays.copyOf(block.value(), entries));
  }

  public static RowBlock rows(Fields fields) {
    return new RowBlock(
        fields.get("firstRow", Integer.class),
        fields.get("columns", Integer.class),
        fields.get("start", int[].class),
        fields.get("column", int[].class),
        fields.get("value", double[].class));
  }

  public static Fields of(Manifest matrix) {
    Slot labels = matrix.labels();
    return new Fields()
        .with("origin", matrix.origin())
        .with("version", matrix.version())
        .with("rows", matrix.rows())
        .with("columns", matrix.columns())
        .with("complex", matrix.complex())
        .with("costs", matrix.costs())
        .with("backups", matrix.backups())
        .with("parts", matrix.parts().stream().map(Stored::of).toList())
        .with("labels", labels == null ? null : of(labels));
  }

  public static Manifest manifest(Fields fields) {
    return new Manifest(
        fields.get("origin", String.class),
        fields.get("version", Long.class),
        fields.get("rows", Integer.class),
        fields.get("columns", Integer.class),
        fields.get("complex", Boolean.class),
        fields.find("costs", Boolean.class).orElse(false),
        fields.get("backups", Integer.class),
        fields.list("parts", Fields.class).stream().map(Stored::part).toList(),
        fields.find("labels", Fields.class).map(Stored::slot).orElse(null));
  }

  private static Fields of(Part part) {
    return new Fields()
        .with("slot", of(part.slot()))
        .with("firstRow", part.firstRow())
        .with("entries", part.entries())
        .with("bytes", part.bytes());
  }

  private static Part part(Fields fields) {
    return new Part(
        slot(fields.get("slot", Fields.class)),
        fields.get("firstRow", Integer.class),
        fields.get("entries", Integer.class),
        fields.get("bytes", Long.class));
  }

  private static Fields of(Slot slot) {
    return new Fields()
        .with("owner", slot.owner())
        .with("item", slot.item())
        .with("home", slot.getPartitionKey());
  }

  private static Slot slot(Fields fields) {
    return new Slot(
        fields.get("owner", String.class),
        fields.get("item", String.class),
        fields.get("home", String.class));
  }

  public static Fields of(Labels labels) {
    return new Fields()
        .with("rows", labels.rows())
        .with("columns", labels.columns())
        .with("rounded", labels.rounded());
  }

  public static Labels labels(Fields fields) {
    return new Labels(
        fields.list("rows", String.class),
        fields.list("columns", String.class),
        fields.find("rounded", Boolean.class).orElse(false));
  }

  public static Fields of(Memory.Recalled prices) {
    WarmStart start = prices.start();
    return new Fields()
        .with("version", prices.version())
        .with("side", prices.side())
        .with(
            "start",
            new Fields()
                .with("columnOfRow", start.columnOfRow())
                .with("columns", start.columns())
                .with("columnDuals", start.columnDuals()));
  }

  public static Memory.Recalled prices(Fields fields) {
    Fields start = fields.get("start", Fields.class);
    return new Memory.Recalled(
        fields.get("version", Long.class),
        fields.get("side", Integer.class),
        new WarmStart(
            start.get("columnOfRow", int[].class),
            start.get("columns", Integer.class),
            start.get("columnDuals", double[].class)));
  }

  static Fields of(Lease.Terms terms) {
    List<Fields> pinned = terms.pinned().stream().map(Stored::of).toList();
    return new Fields().with("pinned", pinned).with("job", terms.job());
  }

  static Lease.Terms terms(Fields fields) {
    return new Lease.Terms(
        fields.list("pinned", Fields.class).stream().map(Stored::slot).toList(),
        fields.get("job", Long.class));
  }
}
