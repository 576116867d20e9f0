package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.SparseMatrix;

class PackingTest extends ReadingTestBase {
  private static final byte[] PLAIN = Fixtures.utf8(Fixtures.MATRIX_MARKET);

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zip", "tar.gz"})
  void unpacksByContentAndRefusesACutOffOrOversizedFile(String kind) {
    byte[] packed = Fixtures.packed(kind, PLAIN);
    assertReads("download", packed, MATRIX, Fixtures.ENTRIES);
    assertRefused("download", Arrays.copyOf(packed, packed.length - 9), MATRIX, "download");
    assertRefused("download", packed, MATRIX.withUnpackedLimit(20), "--max-unpacked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String encoding) {
    assertReads(
        "m",
        ("\ufeff" + Fixtures.MATRIX_MARKET).getBytes(Charset.forName(encoding)),
        MATRIX,
        Fixtures.ENTRIES);
  }

  @Test
  void knowsUtf16WithoutAMark() {
    assertReads(
        "m", Fixtures.MATRIX_MARKET.getBytes(StandardCharsets.UTF_16LE), MATRIX, Fixtures.ENTRIES);
  }

  @Test
  void tellsTheFormatThatItFound() {
    Map<Format, Object> files =
        Map.of(
            Format.MATRIX_MARKET,
            Fixtures.packed("gz", PLAIN),
            Format.HARWELL_BOEING,
            Fixtures.HARWELL_BOEING,
            Format.NPY,
            Fixtures.ints(3),
            Format.NPZ,
            Fixtures.zip(Fixtures.sciPyArrays("csr")),
            Format.TABLE,
            "1.5,2\n3,4\n",
            Format.TRIPLETS,
            "a,x,4\nb,y,1\n",
            Format.EDGES,
            "a b\nb c\n",
            Format.DIMACS,
            Fixtures.DIMACS,
            Format.HMETIS,
            Fixtures.HMETIS,
            Format.METIS,
            Fixtures.METIS);
    files.forEach(
        (format, file) -> assertThat(read("download", file, MATRIX).format()).isEqualTo(format));
  }

  @ParameterizedTest
  @EnumSource(names = {"ENHANCED_DEFLATED", "BZIP2"})
  void readsZipsOfRarerMethods(ZipMethod method) {
    assertReads("m.zip", Fixtures.zip(method, PLAIN), MATRIX, Fixtures.ENTRIES);
  }

  @Test
  void asksWhichMemberIsMeant() {
    byte[] two = Fixtures.zip(Map.of("a.mtx", PLAIN, "b.csv", Fixtures.utf8("7\n")));
    assertRefused("two.zip", two, MATRIX, "a.mtx", "b.csv", "--member");
    assertReads("two.zip", two, MATRIX.withMember("b.csv"), "1x1 0,0=7");
  }

  @Test
  void refusesALineBeyondTheLimit() {
    byte[] line = new byte[17 << 20];
    Arrays.fill(line, (byte) ' ');
    assertRefused("m.mtx", Fixtures.join(PLAIN, line), MATRIX, "line 7", "16 MiB");
  }

  @Test
  void namesFilesOfOtherKinds() {
    assertRefused("a.xlsx", Fixtures.zip(Map.of("xl/workbook.xml", PLAIN)), MATRIX, "damaged");
    assertRefused("a.xls", new byte[] {-48, -49, 17, -32, 0}, MATRIX, "save it as");
    assertRefused("a.mtx", "<!DOCTYPE html>\n<p>Not found", MATRIX, "HTML");
    assertRefused("a.mtx", "", MATRIX, "empty");
  }

  @Test
  void readsStandardInputInOnePassOrTwo() {
    int count = 300_000;
    String lines =
        IntStream.rangeClosed(1, count)
            .mapToObj(k -> k + " " + k + " 2.5\n")
            .collect(Collectors.joining());
    String header =
        "%%MatrixMarket matrix coordinate real general\n" + (count + " ").repeat(3) + "\n";
    InputStream original = System.in;
    try {
      for (String text : List.of(header + lines, lines)) {
        System.setIn(new ByteArrayInputStream(Fixtures.utf8(text)));
        MatrixStream stream = MatrixFiles.stream(Path.of("-"));
        SparseMatrix matrix = SparseMatrix.from(stream);
        assertThat(matrix.entries()).isEqualTo(count);
        assertThat(matrix.get(count - 1, count - 1)).isEqualTo(2.5);
        assertThatThrownBy(() -> SparseMatrix.from(stream)).hasMessageContaining("read once");
      }
    } finally {
      System.setIn(original);
    }
  }
}
