package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another, in which every way of reading or skipping goes through one method. */
abstract class BulkStream extends InputStream {
  final InputStream source;

  BulkStream(InputStream source) {
    this.source = source;
  }

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
