package org.matchgrid.grid.internal.format;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The bytes of a saved file: a signature and a version, then frames that each have a length, a
 * checksum and up to a megabyte of content, then an empty frame. No byte is used unchecked.
 */
public final class Frames {
  /** The version of the file, which does not follow that of the data in a cluster. */
  public static final int VERSION = 1;

  private static final byte[] SIGNATURE = "matchgrid save\n".getBytes(StandardCharsets.US_ASCII);
  private static final int MOST_BYTES = 1 << 20;

  private Frames() {}

  /** Returns whether a file is empty or an earlier save. */
  public static boolean isReplaceable(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(SIGNATURE.length);
      return start.length == 0 || Arrays.equals(start, SIGNATURE);
    }
  }

  /** The number of a frame is in its checksum, so that none can be lost or moved unnoticed. */
  private static int checksum(long number, byte[] bytes, int length) {
    CRC32C sum = new CRC32C();
    sum.update(ByteBuffer.allocate(Long.BYTES).putLong(0, number));
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  /** Writes frames to a stream, which it leaves open. */
  public static final class Writer extends OutputStream {
    private final DataOutputStream out;
    private final ByteBuffer frame = ByteBuffer.allocate(MOST_BYTES);
    private long frames;

    public Writer(OutputStream target) throws IOException {
      out = new DataOutputStream(new BufferedOutputStream(target));
      out.write(SIGNATURE);
      out.writeInt(VERSION);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, frame.remaining());
        frame.put(bytes, offset + done, count);
        done += count;
        if (!frame.hasRemaining()) {
          emit();
        }
      }
    }

    private void emit() throws IOException {
      out.writeInt(frame.position());
      out.writeInt(checksum(frames++, frame.array(), frame.position()));
      out.write(frame.array(), 0, frame.position());
      frame.clear();
    }

    /** Writes what is left, and the end. */
    public void finish() throws IOException {
      if (frame.position() > 0) {
        emit();
      }
      emit();
      out.flush();
    }
  }

  /** Reads the content of frames. The message of each failure says what is wrong with the file. */
  public static final class Reader extends InputStream {
    private final DataInputStream in;
    private ByteBuffer frame = ByteBuffer.allocate(0);
    private long frames;
    private long position = (long) SIGNATURE.length + Integer.BYTES;
    private boolean ended;

    public Reader(InputStream source) throws IOException {
      in = new DataInputStream(new BufferedInputStream(source));
      if (!Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
        throw new IOException("this is no file of grid save");
      }
      int version = in.readInt();
      if (version != VERSION) {
        throw new IOException(
            "it has version " + version + ", and this release reads version " + VERSION);
      }
    }

    @Override
    public int read() throws IOException {
      return fill() ? Byte.toUnsignedInt(frame.get()) : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length == 0 || !fill()) {
        return length == 0 ? 0 : -1;
      }
      int count = Math.min(length, frame.remaining());
      frame.get(bytes, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!frame.hasRemaining() && !ended) {
        int length = in.readInt();
        int sum = in.readInt();
        byte[] bytes = new byte[Math.max(0, Math.min(length, MOST_BYTES))];
        in.readFully(bytes);
        ended = length == 0;
        if (bytes.length != length
            || sum != checksum(frames++, bytes, length)
            || (ended && in.read() >= 0)) {
          throw new IOException("it is damaged after byte " + position);
        }
        position += 2 * Integer.BYTES + length;
        frame = ByteBuffer.wrap(bytes);
      }
      return frame.hasRemaining();
    }
  }
}
