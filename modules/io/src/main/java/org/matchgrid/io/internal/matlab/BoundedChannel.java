package org.matchgrid.io.internal.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that may be read only so many times over. The addresses in a damaged HDF5 file can form a
 * loop, which its library would follow for ever.
 */
final class BoundedChannel implements SeekableByteChannel {
  private static final int TIMES_OVER = 64;

  /** What a read counts as at least, in bytes. */
  private static final int LEAST_READ = 64;

  private final SeekableByteChannel file;
  private long left;

  BoundedChannel(Path path) throws IOException {
    left = TIMES_OVER * Files.size(path);
    file = Files.newByteChannel(path);
  }

  @Override
  public synchronized int read(ByteBuffer into) throws IOException {
    int read = file.read(into);
    left -= Math.max(read, LEAST_READ);
    if (left < 0) {
      throw new IOException("its addresses form a loop");
    }
    return read;
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
