package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.util.Optional;
import org.matchgrid.io.ReadOptions;

/** Takes compressions and archives off an input, going by content alone. */
public final class Unpacking {
  /** More than any real file has; an archive can be made to contain itself. */
  private static final int MOST_WRAPPERS = 4;

  private Unpacking() {}

  /**
   * Returns the innermost input. A SciPy sparse matrix and a workbook stay the zip files that they
   * are.
   */
  public static Input unpack(Input outer, ReadOptions options) throws IOException {
    long limit = options.unpackedLimit();
    Optional<String> wanted = options.member();
    Input input = outer;
    while (input.wrappers().size() <= MOST_WRAPPERS) {
      Input packed = input;
      Compression compression = Compression.of(packed);
      if (compression != null) {
        input =
            packed.inside(
                compression.label(),
                packed.name(),
                () -> new Unpacked(compression.unpack(packed.open()), limit));
        continue;
      }
      Optional<Archive> archive = Archive.of(packed, limit);
      if (archive.isEmpty() && wanted.isPresent() && !Containers.isMatlab(packed)) {
        throw packed.fault("--member is given, but this is no archive");
      }
      if (archive.isEmpty()
          || archive.get().isWorkbook()
          || (wanted.isEmpty() && archive.get().isSparseMatrix())) {
        return packed;
      }
      input = archive.get().member(archive.get().choose(wanted, packed));
      wanted = Optional.empty();
    }
    throw outer.fault("it is packed more than " + MOST_WRAPPERS + " times over");
  }
}
