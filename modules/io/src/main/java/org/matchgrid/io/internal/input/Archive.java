package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Several files in one. */
public interface Archive {
  /** The most files that an archive may hold. */
  int MOST_MEMBERS = 100_000;

  /** Returns the archive that an input is, if it is one. */
  static Optional<Archive> of(Input input, long limit) throws IOException {
    if (input.has(0, "PK\3\4") || input.has(0, "PK\5\6")) {
      return Optional.of(ZipArchive.open(input, limit));
    }
    return input.has(257, "ustar\0") || input.has(257, "ustar  \0")
        ? Optional.of(TarArchive.open(input))
        : Optional.empty();
  }

  /** Returns the paths of the files. */
  List<String> members();

  /** Opens one of the files. */
  Input member(String path) throws IOException;

  /** Returns whether this is a sparse matrix as SciPy saves it. */
  default boolean isSparseMatrix() {
    return members().containsAll(List.of("format.npy", "shape.npy", "data.npy"));
  }

  /** Returns whether this is an Excel workbook. */
  default boolean isWorkbook() {
    return members().contains("xl/workbook.xml");
  }

  /**
   * Returns the member that is asked for, or else the only one with data, or else the one that is
   * named after its folder, as in the SuiteSparse collection.
   */
  default String choose(Optional<String> wanted, Place place) {
    List<String> data = members().stream().filter(path -> !isClutter(path)).toList();
    List<String> found;
    if (wanted.isPresent()) {
      found = members().stream().filter(path -> isCalled(path, wanted.get())).toList();
    } else if (members().contains("xl/workbook.bin") || members().contains("content.xml")) {
      throw place.fault("this is a spreadsheet's own format; save it as .xlsx or CSV");
    } else {
      found = data.size() == 1 ? data : data.stream().filter(Archive::isNamedAfterFolder).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (data.isEmpty()) {
      throw place.fault("the archive holds no data file");
    }

    throw place.fault(
        wanted.map(name -> "no single file is called " + Place.quote(name) + "; ").orElse("")
            + "the archive holds "
            + Place.some(data.stream().map(Place::quote).toList())
            + "; choose one with --member");
  }

  private static boolean isCalled(String path, String name) {
    return path.equals(name) || path.endsWith("/" + name) || path.equals(name + ".npy");
  }

  private static boolean isClutter(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return path.startsWith("__MACOSX/")
        || name.startsWith(".")
        || name.startsWith("readme")
        || name.startsWith("license")
        || name.equals("thumbs.db");
  }

  private static boolean isNamedAfterFolder(String path) {
    int slash = path.lastIndexOf('/');
    int dot = path.lastIndexOf('.');
    return slash > 0
        && dot > slash
        && ("/" + path.substring(0, slash)).endsWith(path.substring(slash, dot));
  }
}
