package org.matchgrid.io.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.matchgrid.core.InputException;

/**
 * Bytes with a name, whose head is known. Unpacking an input gives another; closing any of them
 * closes all that came from the same path.
 */
public final class Input implements Closeable, Place {
  /** The number of bytes that guesses are based on. */
  public static final int HEAD = 1 << 16;

  /** Opens the bytes from their start. */
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  /** Makes a text. */
  @FunctionalInterface
  public interface Writing {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  private final Origin origin;
  private final String name;
  private final List<String> wrappers;
  private final Opener opener;
  private final byte[] head;

  private Input(Origin origin, String name, List<String> wrappers, Opener opener)
      throws IOException {
    this.origin = origin;
    this.name = name;
    this.wrappers = wrappers;
    this.opener = opener;
    this.head = readHead(opener);
  }

  /** Opens a path as it is. */
  public static Input of(Path path) throws IOException {
    Origin origin = new Origin(path);
    return new Input(origin, nameOf(path), List.of(), origin::open);
  }

  /** Returns whether a path stands for standard input. */
  static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Returns whether a path is a pipe or a device, which can be read only once. */
  public static boolean isPipe(Path path) {
    return isStandardInput(path)
        || (!Files.isRegularFile(path) && Files.exists(path) && !Files.isDirectory(path));
  }

  /** Returns a whole file as a place. */
  public static Place placeOf(Path path) {
    return cause -> new InputException(nameOf(path) + ": " + cause);
  }

  /** Returns what messages call a path. */
  public static String nameOf(Path path) {
    return isStandardInput(path) ? "standard input" : Place.printable(path.toString());
  }

  private static byte[] readHead(Opener opener) throws IOException {
    try (InputStream bytes = opener.open()) {
      return bytes.readNBytes(HEAD);
    }
  }

  /** Returns what lies inside a wrapper, such as "gzip", around this input. */
  Input inside(String wrapper, String innerName, Opener inner) throws IOException {
    List<String> all = new ArrayList<>(wrappers);
    all.add(wrapper);
    return new Input(origin, innerName, List.copyOf(all), inner);
  }

  /** Opens the bytes from their start. Call {@link #keep} first to read them more than once. */
  public InputStream open() throws IOException {
    return opener.open();
  }

  /** Returns the number of bytes if they lie in a file as they are, and else -1. */
  public long plainSize() throws IOException {
    return wrappers.isEmpty() ? origin.size() : -1;
  }

  /** Opens bytes that have a {@link #plainSize} at an offset. Any thread may call it. */
  public InputStream openPlainAt(long offset) throws IOException {
    InputStream bytes = open();
    try {
      bytes.skipNBytes(offset);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
    return bytes;
  }

  /** Makes sure that the bytes can be read more than once, even if they come from a pipe. */
  public void keep() throws IOException {
    origin.keep();
  }

  /** Returns a file that holds these bytes. */
  public Path file() throws IOException {
    return wrappers.isEmpty() ? origin.keep() : origin.copy(open());
  }

  /** Returns a text that is made from this input and kept in a file, under another name. */
  public Input derived(String innerName, Writing text) throws IOException {
    Path file = origin.scratch();
    try (Writer out = Files.newBufferedWriter(file)) {
      text.writeTo(out);
    }
    return new Input(origin, innerName, List.of("converted"), () -> Files.newInputStream(file));
  }

  /** Returns where readers note the values of this file that they had to round. */
  public Rounding rounding() {
    return origin.rounding;
  }

  /** Closes a resource together with this input. */
  public <T extends Closeable> T own(T resource) {
    return origin.own(resource);
  }

  /** Returns what messages call this input. */
  public String name() {
    return name;
  }

  /** Returns the extension in lower case, without that of a compression, or an empty string. */
  public String extension() {
    String rest = name.toLowerCase(Locale.ROOT);
    while (rest.endsWith(".gz") || rest.endsWith(".bz2") || rest.endsWith(".xz")) {
      rest = rest.substring(0, rest.lastIndexOf('.'));
    }
    int dot = rest.lastIndexOf('.');
    return dot > rest.lastIndexOf('/') ? rest.substring(dot + 1) : "";
  }

  /** Returns the compressions, archives and encodings that were taken off, outermost first. */
  public List<String> wrappers() {
    return wrappers;
  }

  /** Returns the first {@link #HEAD} bytes, or all if there are fewer. Do not change them. */
  public byte[] head() {
    return head;
  }

  /** Returns whether the head has these bytes, one a character, at an offset. */
  public boolean has(int offset, String magic) {
    for (int k = 0; k < magic.length(); k++) {
      if (offset + k >= head.length || head[offset + k] != (byte) magic.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public InputException fault(String cause) {
    return new InputException(name + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    origin.close();
  }
}
