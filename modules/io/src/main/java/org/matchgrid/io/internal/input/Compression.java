package org.matchgrid.io.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressions of a single stream. Each reads several streams in a row as one. */
enum Compression {
  GZIP,
  BZIP2,
  XZ;

  private static final int BUFFER = 1 << 16;

  /** Returns the compression that an input starts with. */
  static @Nullable Compression of(Input input) {
    if (input.has(0, "\u001f\u008b")) {
      return GZIP;
    }
    if (input.has(0, "BZh") && (input.has(4, "1AY&SY") || input.has(4, "\u0017rE8P"))) {
      return BZIP2;
    }
    return input.has(0, "\u00fd7zXZ\0") ? XZ : null;
  }

  InputStream unpack(InputStream packed) throws IOException {
    try {
      return this == GZIP
          ? new GZIPInputStream(new Eager(packed), BUFFER)
          : Rare.open(this, packed);
    } catch (IOException | RuntimeException e) {
      packed.close();
      throw e instanceof IOException failure
          ? failure
          : new IOException("the packed data is damaged", e);
    }
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The JDK looks for a further gzip stream only if bytes are available, which a pipe may deny. */
  private static final class Eager extends BulkStream {
    Eager(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return source.read(into, offset, length);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** Apart, so that reading a gzip file loads no library. */
  private static final class Rare {
    static InputStream open(Compression compression, InputStream packed) throws IOException {
      InputStream buffered = new BufferedInputStream(packed, BUFFER);
      int kibibytes =
          (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 1024 * 2 / 3);
      return compression == XZ
          ? new XZInputStream(buffered, kibibytes)
          : new BZip2CompressorInputStream(buffered, true);
    }
  }
}
