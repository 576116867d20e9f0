package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;

/**
 * The output of a decompressor, held to a limit. Libraries report some damage by unchecked
 * exceptions, which become checked ones here.
 */
final class Unpacked extends BulkStream {
  private final long limit;
  private long count;

  Unpacked(InputStream source, long limit) {
    super(source);
    this.limit = limit;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read;
    try {
      read = source.read(into, offset, length);
    } catch (RuntimeException e) {
      throw new IOException("the packed data is damaged", e);
    }
    count += Math.max(read, 0);
    if (count > limit) {
      throw new IOException(Failures.unpacksBeyond(limit));
    }
    return read;
  }
}
