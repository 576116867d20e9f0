package org.matchgrid.io;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.read.KeptFile;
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

  private static final Map<String, byte[]> WORKBOOK = Fixtures.unzip(Fixtures.made("sheets.xlsx"));

  /** A file that takes this long counts as a hang, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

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
                new Seed(
                    "a.csv", ",crew,van,cost\n0,101,7,$4.50\n1,101,9,$2.00\n2,105,7,($1.00)\n"),
                new Seed("a.csv", ",cost,cost\nvan,7,9\ncrew,,\n101,4%,NA\n#105,x,3%\n"),
                new Seed("a.txt", "3\n1 2 3 4 5\n6 7 8 9007199254740993\n"),
                new Seed("a.mtx", Fixtures.MONDRIAAN),
                new Seed("a.sif", "b pp a c\na pd c\nd\n"),
                new Seed("a.adjlist", "# net\nb a c\na c\nd\n"),
                new Seed("a.gw", Fixtures.LEDA),
                new Seed("a.zip", Fixtures.zip(ZipMethod.BZIP2, plain)),
                new Seed("a.zip", Fixtures.zip(ZipMethod.ENHANCED_DEFLATED, plain)),
                new Seed("a.mat", Fixtures.made("dense-v5.mat")),
                new Seed("a.mat", Fixtures.made("several-v5.mat")),
                new Seed("a.mat", Fixtures.made("problem-v7.mat")),
                new Seed("a.mat", Fixtures.made("several-v73.mat")),
                new Seed("a.xlsx", Fixtures.made("sheets.xlsx")),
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
    ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1);
    watchdog.setRemoveOnCancelPolicy(true);
    long read = 0;
    long faults = 0;
    for (long seed = first; seed < first + count; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      Seed damaged = damaged(seeds, random);
      Path file = Fixtures.write(folder.resolve(damaged.name()), damaged.bytes());
      ScheduledFuture<?> alarm = watch(watchdog, seed);
      try {
        read += reads(file, options(damaged.name(), random), random.nextInt(16) == 0) ? 1 : 0;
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
      alarm.cancel(false);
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

  private static ScheduledFuture<?> watch(ScheduledThreadPoolExecutor watchdog, long seed) {
    Thread reader = Thread.currentThread();
    Runnable giveUp =
        () -> {
          System.out.println(
              "seed " + seed + " hangs at " + Arrays.toString(reader.getStackTrace()));
          System.exit(1);
        };
    return watchdog.schedule(giveUp, PATIENCE.toSeconds(), TimeUnit.SECONDS);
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
    if (random.nextInt(24) == 0) {
      Map<String, byte[]> parts = new TreeMap<>(WORKBOOK);
      parts.compute(
          pick(List.copyOf(parts.keySet()), random), (name, bytes) -> damage(bytes, random));
      return new Seed("a.xlsx", Fixtures.zip(parts));
    }
    Seed seed = pick(seeds, random);
    if (seed.name().endsWith(".mat") && random.nextInt(4) > 0) {
      return new Seed(seed.name(), overwrite(seed.bytes(), random));
    }
    return new Seed(
        random.nextInt(5) == 0 ? "download" : seed.name(), damage(seed.bytes(), random));
  }

  /** Keeps the addresses of a binary file in place, and aims at the bytes that say something. */
  private static byte[] overwrite(byte[] bytes, Random random) {
    byte[] changed = bytes.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; ) {
      int at = 128 + random.nextInt(bytes.length - 128);
      if (bytes[at] != 0 || random.nextInt(8) == 0) {
        changed[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : bytes[at] + 1);
        changes--;
      }
    }
    return changed;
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

  private static ReadOptions options(String name, Random random) {
    ReadOptions options =
        ReadOptions.defaults().withPurpose(pick(List.of(Purpose.values()), random));
    if (name.endsWith(".xlsx")) {
      options = options.withMember(pick(List.of("Table", "List", "Formula"), random));
    } else if (name.endsWith(".mat") && random.nextBoolean()) {
      options = options.withMember(pick(List.of("dense", "odd", "waves", "A"), random));
    }
    return switch (random.nextInt(28)) {
      case 0 -> options.withFormat(pick(List.of(Format.values()), random));
      case 1 -> options.withHeader(random.nextBoolean());
      case 2 -> options.withRowNames(random.nextBoolean());
      case 3 -> options.withSkippedLines(random.nextInt(4));
      case 4 -> options.withIndexBase(random.nextInt(2));
      case 5 -> options.withSymmetry(pick(List.of(Symmetry.values()), random));
      case 6 -> options.withRepeats(pick(List.of(Repeats.values()), random));
      case 7 -> options.withDelimiter(pick(List.of(',', ';', '\t', ' ', '#'), random));
      case 8 -> options.withMissingForbidden(true);
      case 9 -> options.withComments(random.nextBoolean());
      case 10 ->
          options.withColumns(
              List.of(pick(List.of("2-3", "1,2,3", "x,y", "4,1", "2"), random).split(",")));
      default -> options;
    };
  }

  private static boolean reads(Path file, ReadOptions options, boolean asRecords) {
    try {
      if (file.endsWith(JSON)) {
        StoredResult.read(file);
        return true;
      }
      if (asRecords) {
        try (KeptFile kept = new KeptFile(file)) {
          kept.records(options)
              .ifPresent(all -> all.numbers(all.rows().stream().skip(1).toList(), 1));
          return true;
        }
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
