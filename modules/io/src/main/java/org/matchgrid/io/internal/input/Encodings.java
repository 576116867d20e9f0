package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Brings text to UTF-8 without a byte-order mark, the one form that the readers know. */
public final class Encodings {
  private Encodings() {}

  /**
   * Decodes by the byte-order mark, or else the given encoding, or else the zero bytes of UTF-16.
   * Other text is left as it is: numbers read the same in every code page.
   */
  public static Input decode(Input input, Optional<Charset> given) throws IOException {
    if (input.has(0, "\u00ef\u00bb\u00bf")) {
      return recode(input, StandardCharsets.UTF_8, 3);
    }
    if (input.has(0, "\u00ff\u00fe\0\0") || input.has(0, "\0\0\u00fe\u00ff")) {
      return recode(input, Charset.forName(input.has(0, "\0") ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (input.has(0, "\u00ff\u00fe")) {
      return recode(input, StandardCharsets.UTF_16LE, 2);
    }
    if (input.has(0, "\u00fe\u00ff")) {
      return recode(input, StandardCharsets.UTF_16BE, 2);
    }
    Optional<Charset> charset = given.isPresent() ? given : unmarkedUtf16(input.head());
    return charset.isPresent() ? recode(input, charset.get(), 0) : input;
  }

  /** Returns text that is in a known encoding as UTF-8. */
  public static Input recode(Input input, Charset charset, int skippedBytes) throws IOException {
    return input.inside(
        charset.name(),
        input.name(),
        () -> {
          InputStream bytes = input.open();
          bytes.skipNBytes(skippedBytes);
          return charset.equals(StandardCharsets.UTF_8) ? bytes : new Recoded(bytes, charset);
        });
  }

  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    int length = Math.min(head.length, 1024);
    for (int k = 0; k < length; k++) {
      zeros[k & 1] += head[k] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= length / 4 || Math.min(zeros[0], zeros[1]) > length / 32) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** Text in another encoding, as UTF-8. Bytes that are not valid are an error. */
  private static final class Recoded extends BulkStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 13];
    private byte[] bytes = new byte[0];
    private int taken;

    Recoded(InputStream source, Charset charset) {
      super(source);
      reader = new InputStreamReader(source, charset.newDecoder());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (taken == bytes.length) {
        int read = reader.read(characters, 0, characters.length - 1);
        if (read < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(characters[read - 1])) {
          characters[read++] = (char) reader.read();
        }
        bytes = new String(characters, 0, read).getBytes(StandardCharsets.UTF_8);
        taken = 0;
      }
      int count = Math.min(length, bytes.length - taken);
      System.arraycopy(bytes, taken, into, offset, count);
      taken += count;
      return count;
    }
  }
}
