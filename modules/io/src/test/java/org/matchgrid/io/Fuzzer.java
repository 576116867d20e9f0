package org.matchgrid.io;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.report.StoredResult;

/**
 * Damages small files at random and reads them. Every outcome must be a result or one line that
 * names the file. Arguments: a scratch folder, the first seed and the number of seeds.
 */
final class Fuzzer {
  private static final List<String> PIECES =
      List.of(
          "0",
          "-1",
          "2147483647",
          "2000000000",
          "99999999999999999999",
          "3000000",
          "40000",
          "1e308",
          "1e999",
          "nan",
          "inf",
          "\n",
          "\r",
          "\n\n",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "%",
          "#",
          ".",
          "(",
          ")",
          "{",
          "[",
          "-",
          "E",
          "D",
          "\0",
          "\u00e9",
          "\ufeff",
          "symmetric",
          "array",
          "complex",
          "pattern",
          "RRE",
          "CHE",
          "PZA",
          "Total",
          "id",
          "sep=",
          "'weight':",
          "null");

  private static final String JSON = "r.json";

  private record Seed(String name, byte[] bytes) {
    Seed(String name, String text) {
      this(name, Fixtures.utf8(text));
    }
  }

  private Fuzzer() {}

  private static List<Seed> seeds() {
    byte[] plain = Fixtures.utf8(Fixtures.MATRIX_MARKET);
    List<Seed> seeds =
        new ArrayList<>(
            List.of(
                new Seed("a.mtx", plain),
                new Seed(
                    "a.mtx", "%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 3\n4 0\n"),
                new Seed("a.mtx", Fixtures.MATRIX_MARKET.getBytes(StandardCharsets.UTF_16)),
                new Seed("a.rua", Fixtures.HARWELL_BOEING),
                new Seed("a.rse", Fixtures.ELEMENTAL),
                new Seed("a.asn", Fixtures.DIMACS),
                new Seed("a.hgr", Fixtures.HMETIS),
                new Seed("a.graph", Fixtures.METIS),
                new Seed("a.npy", Fixtures.npy("<f8", "2, 2", true, 1, 2, 3, 4)),
                new Seed("a.csv", "Title\n\ncrew;x;y\n\"A\";1,5;-2\nB;;1.400\n"),
                new Seed("a.csv", ",0,1,2\n0,4,0,-3\n1,2,inf,5\n"),
                new Seed("a.csv", "worker,job,cost\nann,weld,4.5\nann,saw,0\nbo,weld,-1\n"),
                new Seed("a.txt", "1 1 5\n1 2 6\n2 1 7\n2 2 8\n"),
                new Seed("a.el", "# net\nb a\na c\n7 b\n"),
                new Seed("a.tar", Fixtures.tar(Map.of("m/m.mtx", plain))),
                new Seed(
                    JSON, "{\"formatVersion\":1,\"a\":[1,null,2.5],\"b\":[{\"c\":true},\"d\"]}")));
    for (String kind : List.of("gz", "bz2", "xz", "zip")) {
      seeds.add(new Seed("a." + kind, Fixtures.packed(kind, plain)));
    }
    return seeds;
  }

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    long first = Long.parseLong(arguments[1]);
    long count = Long.parseLong(arguments[2]);
    List<Seed> seeds = seeds();
    long read = 0;
    long faults = 0;
    for (long seed = first; seed < first + count; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      Seed damaged = damaged(seeds, random);
      Path file = Fixtures.write(folder.resolve(damaged.name()), damaged.bytes());
      try {
        read += reads(file, options(random)) ? 1 : 0;
      } catch (RuntimeException | Error e) {
        System.out.println(
            "seed "
                + seed
                + ", "
                + damaged.name()
                + ": "
                + e
                + " at "
                + Arrays.stream(e.getStackTrace()).limit(4).toList());
        faults++;
      }
    }
    System.out.println(
        count
            + " files: "
            + read
            + " read, "
            + (count - read - faults)
            + " refused, "
            + faults
            + " faults");
    System.exit(faults == 0 ? 0 : 1);
  }

  private static Seed damaged(List<Seed> seeds, Random random) {
    if (random.nextInt(8) == 0) {
      // Damage to the archive would only ever reach its checksum.
      Map<String, byte[]> arrays =
          Fixtures.sciPyArrays(pick(List.of("csr", "csc", "coo", "bsr", "dia"), random));
      arrays.compute(
          pick(List.copyOf(arrays.keySet()), random), (name, bytes) -> damage(bytes, random));
      return new Seed("a.npz", Fixtures.zip(arrays));
    }
    Seed seed = pick(seeds, random);
    return new Seed(
        random.nextInt(5) == 0 ? "download" : seed.name(), damage(seed.bytes(), random));
  }

  private static byte[] damage(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 0; changes--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + 1 + random.nextInt(12));
      String piece = new String(Fixtures.utf8(pick(PIECES, random)), StandardCharsets.ISO_8859_1);
      switch (random.nextInt(8)) {
        case 0 -> text.setCharAt(from, (char) random.nextInt(256));
        case 1 -> text.setCharAt(from, (char) ('0' + random.nextInt(10)));
        case 2 -> text.delete(from, to);
        case 3 -> text.setLength(from);
        case 4 ->
            text.insert(from, text.substring(from, to).repeat(random.nextInt(20) == 0 ? 3000 : 1));
        case 5 -> text.insert(from, piece);
        default -> text.replace(from, from + 1, piece);
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static ReadOptions options(Random random) {
    ReadOptions options =
        ReadOptions.defaults().withPurpose(pick(List.of(Purpose.values()), random));
    return switch (random.nextInt(24)) {
      case 0 -> options.withFormat(pick(List.of(Format.values()), random));
      case 1 -> options.withHeader(random.nextBoolean());
      case 2 -> options.withRowNames(random.nextBoolean());
      case 3 -> options.withSkippedLines(random.nextInt(4));
      case 4 -> options.withIndexBase(random.nextInt(2));
      case 5 -> options.withSymmetry(pick(List.of(Symmetry.values()), random));
      case 6 -> options.withRepeats(pick(List.of(Repeats.values()), random));
      case 7 -> options.withDelimiter(pick(List.of(',', ';', '\t', ' ', '#'), random));
      default -> options;
    };
  }

  private static boolean reads(Path file, ReadOptions options) {
    try {
      if (file.endsWith(JSON)) {
        StoredResult.read(file);
        return true;
      }
      MatrixFile read = MatrixFiles.read(file, options);
      require(
          read.rowNames().isEmpty() || read.rowNames().size() == read.matrix().rows(), "row names");
      require(
          read.columnNames().isEmpty() || read.columnNames().size() == read.matrix().columns(),
          "column names");
      return true;
    } catch (InputException e) {
      String message = e.getMessage();
      require(message.startsWith(file.toString()) && message.lines().count() == 1, message);
      require(!message.contains("does not fit: the heap"), "a small file filled the heap");
      return false;
    }
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError(what);
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
