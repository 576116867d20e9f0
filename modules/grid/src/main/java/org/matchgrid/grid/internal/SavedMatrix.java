package org.matchgrid.grid.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest;

/**
 * The head of a matrix in a saved file. The content of the file is the number of matrices, each
 * head, and then for each matrix its rows, its two lists of names and whether it was rounded. A row
 * is a count and so many pairs of a column and a value. All is written as {@link DataOutputStream}
 * does, but for a name, which is a length and so many bytes of UTF-8.
 */
record SavedMatrix(
    String name,
    long version,
    int rows,
    int columns,
    long entries,
    boolean complex,
    boolean costs,
    int backups) {

  static SavedMatrix of(String name, Manifest matrix) {
    return new SavedMatrix(
        name,
        matrix.version(),
        matrix.rows(),
        matrix.columns(),
        matrix.entries(),
        matrix.complex(),
        matrix.costs(),
        matrix.backups());
  }

  void writeHead(DataOutputStream out) throws IOException {
    writeName(out, name);
    out.writeLong(version);
    out.writeInt(rows);
    out.writeInt(columns);
    out.writeLong(entries);
    out.writeBoolean(complex);
    out.writeBoolean(costs);
    out.writeInt(backups);
  }

  static SavedMatrix readHead(DataInputStream in) throws IOException {
    return new SavedMatrix(
        readName(in),
        in.readLong(),
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readBoolean(),
        in.readBoolean(),
        in.readInt());
  }

  static void writeRows(DataOutputStream out, RowBlock block) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(block.bytes()));
    for (int i = 0; i < block.rows(); i++) {
      bytes.putInt(block.start()[i + 1] - block.start()[i]);
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        bytes.putInt(block.column()[e]).putDouble(block.value()[e]);
      }
    }
    out.write(bytes.array(), 0, bytes.position());
  }

  void readRows(DataInputStream in, EntrySink sink) throws IOException {
    sink.start(rows, columns, entries);
    ByteBuffer entry = ByteBuffer.allocate(Integer.BYTES + Double.BYTES);
    for (int row = 0; row < rows; row++) {
      for (int left = in.readInt(); left > 0; left--) {
        in.readFully(entry.array());
        sink.add(row, entry.getInt(0), entry.getDouble(Integer.BYTES));
      }
    }
  }

  static void writeLabels(DataOutputStream out, Labels labels) throws IOException {
    for (List<String> names : List.of(labels.rows(), labels.columns())) {
      out.writeInt(names.size());
      for (String name : names) {
        writeName(out, name);
      }
    }
    out.writeBoolean(labels.rounded());
  }

  static Labels readLabels(DataInputStream in) throws IOException {
    return new Labels(readNames(in), readNames(in), in.readBoolean());
  }

  private static List<String> readNames(DataInputStream in) throws IOException {
    List<String> names = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      names.add(readName(in));
    }
    return names;
  }

  private static void writeName(DataOutputStream out, String name) throws IOException {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readName(DataInputStream in) throws IOException {
    return new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
  }

  /** Words a failure of the file. */
  static InputException failure(Path file, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof EOFException) {
      reason = "it ends early";
    } else if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return new InputException(file + ": " + reason, cause);
  }
}
