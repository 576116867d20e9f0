package org.matchgrid.grid.internal.store;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.format.Fields;
import org.matchgrid.grid.internal.format.Wire;

/**
 * A block as a value in a {@link Store}. Rows are written as {@link Stored} fields; other blocks
 * live for one solve, and are written as messages. Hazelcast writes this class's name, which is
 * therefore part of the format, and so no member has to register a serialiser.
 */
public final class StoredBlock implements DataSerializable {
  private @Nullable Block block;

  /** For Hazelcast. */
  public StoredBlock() {}

  public StoredBlock(Block block) {
    this.block = block;
  }

  public Block block() {
    return Objects.requireNonNull(block);
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    Consumer<byte[]> pieces = piece -> writePiece(out, piece);
    out.writeBoolean(block instanceof RowBlock);
    if (block instanceof RowBlock rows) {
      Stored.of(rows).writeTo(pieces);
    } else {
      Wire.write(block(), pieces);
    }
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    Iterator<byte[]> pieces = Stream.generate(() -> readPiece(in)).iterator();
    block = in.readBoolean() ? Stored.rows(Fields.read(pieces)) : Wire.read(pieces, Block.class);
  }

  private static void writePiece(ObjectDataOutput out, byte[] piece) {
    try {
      out.writeByteArray(piece);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] readPiece(ObjectDataInput in) {
    try {
      return Objects.requireNonNull(in.readByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
