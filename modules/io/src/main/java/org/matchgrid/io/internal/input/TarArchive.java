package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A tar file. It has no index, so it is read once for the names and again for a member. */
record TarArchive(Input input, List<String> members) implements Archive {
  static Archive open(Input input) throws IOException {
    input.keep();
    List<String> members = new ArrayList<>();
    try (InputStream bytes = input.open()) {
      TarArchiveInputStream tar = new TarArchiveInputStream(bytes, "UTF-8");
      for (String path = nextFile(tar); path != null; path = nextFile(tar)) {
        members.add(path);
        if (members.size() > MOST_MEMBERS) {
          throw new IOException("the archive holds more than " + MOST_MEMBERS + " files");
        }
      }
      // A compression's checksum comes after the end of the archive.
      bytes.transferTo(OutputStream.nullOutputStream());
    }
    return new TarArchive(input, members);
  }

  @Override
  public Input member(String path) throws IOException {
    return input.inside("tar", input.name() + ":" + Place.printable(path), () -> seek(path));
  }

  private InputStream seek(String path) throws IOException {
    TarArchiveInputStream tar = input.own(new TarArchiveInputStream(input.open(), "UTF-8"));
    for (String next = nextFile(tar); next != null; next = nextFile(tar)) {
      if (next.equals(path)) {
        return new Unpacked(tar, Long.MAX_VALUE);
      }
    }
    throw new IOException("the archive has no " + Place.quote(path));
  }

  private static @Nullable String nextFile(TarArchiveInputStream tar) throws IOException {
    try {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !entry.isSparse()) {
          return entry.getName();
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw new IOException("the archive is damaged", e);
    }
  }
}
