package org.matchgrid.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Small files in every format, and the means to pack them. */
final class Fixtures {
  static final String MATRIX_MARKET =
      "%%MatrixMarket matrix coordinate real general\n% a comment\n2 3 3\n1 1 1.5\n1 3 -2\n2 2 4e2\n";

  /** The entries of {@link #MATRIX_MARKET}, as {@link #entries} lists them. */
  static final String ENTRIES = "2x3 0,0=1.5 0,2=-2 1,1=400";

  static final String HARWELL_BOEING =
      """
      Touching fields and D exponents                                         TOUCH
                   3             1             1             1             0
      RUA                        2             3             3             0
      (4I1)           (3I1)           (1P,3D9.2)
      1234
      121
       1.50D+00 4.00D+02-2.00D+00
      """;
  static final String ELEMENTAL =
      """
      Two springs                                                             SPRING
                   3             1             1             1
      rse                        3             2             4             6
      (3I3)           (4I3)           (6F5.1)
        1  3  5
        1  2  3  2
        1.0 -1.0  1.0  2.0 -2.0  2.0
      """;
  static final String DIMACS = "c jobs\np asn 4 3\nn 3\nn 1\na 1 2 5\na 1 4 0\na 3 4 -1\n";
  static final String HMETIS = "% nets\n2 3 11\n5 1 2\n7 1 2 3\n1\n2\n3\n";
  static final String METIS = "4 2 1\n3 7 4 8\n\n1 7\n1 8\n";

  static final String LEDA =
      "#header\nLEDA.GRAPH\nstring\nshort\n-2\n3\n|{b}|\n|{a}|\n|{c}|\n2\n1 2 0 |{}|\n2 3 0 |{}|\n";
  static final String MONDRIAAN =
      "%%MatrixMarket weightedmatrix coordinate pattern general\n2 3 2 2\n1 1\n2 3\n4\n5\n6\n";

  private interface Packer {
    void pack(OutputStream out) throws IOException;
  }

  private Fixtures() {}

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lists the size and the entries of a file, by name where it has names. */
  static String entries(MatrixFile file) {
    StringBuilder text = new StringBuilder(file.matrix().rows() + "x" + file.matrix().columns());
    file.matrix()
        .sendTo(
            (row, column, value) ->
                text.append(' ')
                    .append(name(file.rowNames(), row))
                    .append(',')
                    .append(name(file.columnNames(), column))
                    .append('=')
                    .append(Double.toString(value).replaceFirst("\\.0$", "")));
    return text.toString();
  }

  private static String name(List<String> names, int index) {
    return names.isEmpty() ? Integer.toString(index) : names.get(index);
  }

  /** Returns a NumPy file; the type is one such as "<f8" or ">i2". */
  static byte[] npy(String type, String shape, boolean byColumns, double... values) {
    int width = Integer.parseInt(type.substring(2)) / (type.charAt(1) == 'c' ? 2 : 1);
    ByteBuffer data = ByteBuffer.allocate(width * values.length);
    data.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    boolean real = width > 2 && "fc".indexOf(type.charAt(1)) >= 0;
    for (double value : values) {
      long bits =
          !real
              ? (long) value
              : width == 8 ? Double.doubleToLongBits(value) : Float.floatToIntBits((float) value);
      switch (width) {
        case 1 -> data.put((byte) bits);
        case 2 -> data.putShort((short) bits);
        case 4 -> data.putInt((int) bits);
        default -> data.putLong(bits);
      }
    }
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (byColumns ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    return join(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1),
        data.array());
  }

  static byte[] ints(double... values) {
    return npy("<i4", values.length + ",", false, values);
  }

  /** Returns the arrays that SciPy saves for {@link #ENTRIES} in a layout. */
  static Map<String, byte[]> sciPyArrays(String layout) {
    Map<String, byte[]> arrays = new TreeMap<>();
    arrays.put("format.npy", join(npy("|S3", "", false), utf8(layout)));
    arrays.put("shape.npy", ints(2, 3));
    arrays.put(
        "data.npy", npy("<f8", layout.equals("bsr") ? "3, 1, 1" : "3,", false, 1.5, -2, 400));
    switch (layout) {
      case "coo" -> arrays.putAll(Map.of("row.npy", ints(0, 0, 1), "col.npy", ints(0, 2, 1)));
      case "csc" -> {
        arrays.putAll(Map.of("indptr.npy", ints(0, 1, 2, 3), "indices.npy", ints(0, 1, 0)));
        arrays.put("data.npy", npy("<f8", "3,", false, 1.5, 400, -2));
      }
      case "dia" -> {
        arrays.put("offsets.npy", ints(0, 2));
        arrays.put("data.npy", npy("<f8", "2, 3", false, 1.5, 400, 9, 9, 9, -2));
      }
      default -> arrays.putAll(Map.of("indptr.npy", ints(0, 2, 3), "indices.npy", ints(0, 2, 1)));
    }
    return arrays;
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  /** Packs a file as "gz", "bz2", "xz", "zip" or "tar.gz". */
  static byte[] packed(String kind, byte[] bytes) {
    return switch (kind) {
      case "zip" -> zip(Map.of("m.mtx", bytes, "__MACOSX/._m.mtx", new byte[9]));
      case "tar.gz" -> packed("gz", tar(Map.of("m/m.mtx", bytes, "m/m_b.mtx", utf8("1\n"))));
      default ->
          bytesOf(
              out -> {
                try (OutputStream packer =
                    kind.equals("gz")
                        ? new GZIPOutputStream(out)
                        : kind.equals("xz")
                            ? new XZOutputStream(out, new LZMA2Options(0))
                            : new BZip2CompressorOutputStream(out, 1)) {
                  packer.write(bytes);
                }
              });
    };
  }

  static byte[] zip(Map<String, byte[]> members) {
    return bytesOf(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
              ZipEntry entry = new ZipEntry(member.getKey());
              entry.setTime(1_000_000_000_000L);
              zip.putNextEntry(entry);
              zip.write(member.getValue());
            }
          }
        });
  }

  /** Packs a short file without long repeats, for which Deflate and Deflate64 are the same. */
  static byte[] zip(ZipMethod method, byte[] bytes) {
    byte[] gzip = packed("gz", bytes);
    byte[] raw =
        method == ZipMethod.BZIP2
            ? packed("bz2", bytes)
            : Arrays.copyOfRange(gzip, 10, gzip.length - 8);
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    ZipArchiveEntry entry = new ZipArchiveEntry("m.mtx");
    entry.setTime(1_000_000_000_000L);
    entry.setMethod(method.getCode());
    entry.setCrc(checksum.getValue());
    entry.setSize(bytes.length);
    entry.setCompressedSize(raw.length);
    return bytesOf(
        out -> {
          try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(raw));
          }
        });
  }

  /** Returns one of the files that make.py writes. */
  static byte[] made(String name) {
    return bytesOf(
        out -> {
          try (InputStream file = Fixtures.class.getResourceAsStream(name)) {
            file.transferTo(out);
          }
        });
  }

  static Map<String, byte[]> unzip(byte[] archive) {
    Map<String, byte[]> members = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        members.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return members;
  }

  static byte[] tar(Map<String, byte[]> members) {
    return bytesOf(
        out -> {
          try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
              TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
              entry.setSize(member.getValue().length);
              entry.setModTime(0);
              tar.putArchiveEntry(entry);
              tar.write(member.getValue());
              tar.closeArchiveEntry();
            }
          }
        });
  }

  private static byte[] bytesOf(Packer packer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      packer.pack(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
