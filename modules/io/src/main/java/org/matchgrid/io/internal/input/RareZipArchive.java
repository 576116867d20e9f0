package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/**
 * A zip file with a method that the JDK lacks: Deflate64, which Windows takes for large files, or
 * bzip2. It is apart from {@link ZipArchive} so that other zip files load no library.
 */
record RareZipArchive(Input input, ZipFile zip, List<String> members, long limit)
    implements Archive {
  private static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  static Archive open(Input input, long limit) throws IOException {
    Path file = input.file();
    ZipFile zip;
    try {
      zip = input.own(ZipFile.builder().setPath(file).get());
    } catch (IOException | RuntimeException e) {
      throw new IOException("the archive's list of files is damaged", e);
    }
    List<String> members =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !entry.isDirectory())
            .map(ZipArchiveEntry::getName)
            .toList();
    if (members.size() > MOST_MEMBERS) {
      throw new IOException("the archive holds more than " + MOST_MEMBERS + " files");
    }
    return new RareZipArchive(input, zip, members, limit);
  }

  @Override
  public Input member(String path) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(path);
    if (entry == null) {
      throw input.fault("the archive has no " + Place.quote(path));
    }
    if (!METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
      throw input.fault(
          Place.quote(path) + " is encrypted or packed by an unknown method; unpack it first");
    }
    return input.inside(
        "zip",
        input.name() + ":" + Place.printable(path),
        () -> new Unpacked(new ZipArchive.Checked(unpack(entry), entry.getCrc()), limit));
  }

  private InputStream unpack(ZipArchiveEntry entry) throws IOException {
    try {
      return zip.getInputStream(entry);
    } catch (RuntimeException e) {
      throw new IOException("the packed data is damaged", e);
    }
  }
}
