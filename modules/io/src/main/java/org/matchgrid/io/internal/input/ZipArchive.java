package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file. Several of its members can be read at once. */
record ZipArchive(Input input, ZipFile zip, List<String> members, long limit) implements Archive {
  static Archive open(Input input, long limit) throws IOException {
    try {
      // Every byte is a letter in Latin-1; names that are marked as UTF-8 are still read as that.
      ZipFile zip = input.own(new ZipFile(input.file().toFile(), StandardCharsets.ISO_8859_1));
      if (zip.size() > MOST_MEMBERS) {
        throw new IOException("the archive holds more than " + MOST_MEMBERS + " files");
      }
      List<String> members =
          zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      return new ZipArchive(input, zip, members, limit);
    } catch (ZipException e) {
      if (String.valueOf(e.getMessage()).contains("compression method")) {
        return RareZipArchive.open(input, limit);
      }
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IOException("the archive's list of files is damaged", e);
    }
  }

  @Override
  public Input member(String path) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      throw input.fault("the archive has no " + Place.quote(path));
    }
    return input.inside(
        "zip",
        input.name() + ":" + Place.printable(path),
        () -> new Unpacked(new Checked(zip.getInputStream(entry), entry.getCrc()), limit));
  }

  /** Compares the checksum at the end, which {@link ZipFile} does not do. */
  static final class Checked extends BulkStream {
    private final CRC32 checksum = new CRC32();
    private final long expected;

    Checked(InputStream source, long expected) {
      super(source);
      this.expected = expected;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = source.read(into, offset, length);
      if (read >= 0) {
        checksum.update(into, offset, read);
      } else if (checksum.getValue() != expected) {
        throw new ZipException("wrong checksum");
      }
      return read;
    }
  }
}
