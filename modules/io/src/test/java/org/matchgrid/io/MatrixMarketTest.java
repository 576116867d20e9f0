package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.internal.input.Decimals;

class MatrixMarketTest extends ReadingTestBase {
  private static String file(String kind, String lines) {
    return "%%MatrixMarket matrix " + kind + "\n" + lines.replace('/', '\n') + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      coordinate real symmetric         | 2 2 2/1 1 3/2 1 5       | 2x2 0,0=3 0,1=5 1,0=5
      coordinate real symmetric         | 2 2 1/1 2 5             | 2x2 0,1=5 1,0=5
      coordinate integer skew-symmetric | 2 2 1/2 1 5             | 2x2 0,1=-5 1,0=5
      coordinate complex hermitian      | 2 2 1/2 1 3 4           | 2x2 0,1=5 1,0=5
      coordinate pattern general        | 1 2 1/1 2               | 1x2 0,1=1
      coordinate pattern general        | 1 2 1/1 2 7             | 1x2 0,1=1
      coordinate real general           | 1 2 3/1 1 2/1 2 0/1 1 3 | 1x2 0,0=5 0,1=0
      coordinate real general           | 1 2 2/+1 1.0 +2.5D+01/1 2 .5 % half | 1x2 0,0=25 0,1=0.5
      coordinate real general           | 0 0 0                   | 0x0
      array real general                | 2 2/1/0/3/4             | 2x2 0,0=1 0,1=3 1,1=4
      array real symmetric              | 2 2/1/2/3               | 2x2 0,0=1 0,1=2 1,0=2 1,1=3
      array real skew-symmetric         | 2 2/7                   | 2x2 0,1=-7 1,0=7
      """)
  void readsEveryKind(String kind, String lines, String entries) {
    assertReads("m.mtx", file(kind, lines), MATRIX, entries);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 2 2/1 1 1/2 2 nan     | line 4 | not a number
      2 2 1/1 1 -inf          | line 3 | infinite
      2 2 1/1 1 1e999         | line 3 | infinite
      2 2 1/1 1 1f            | line 3 | not a number
      2 2 1/1 1 1,5           | line 3 | decimal mark
      2 2 1/1 7 1             | line 3 | column 7
      2 2 1/0 1 1             | line 3 | count from 1
      2 2 1/1.5 1 1           | line 3 | whole number
      2 2 17/1 1 1            | line 3 | 1 of the 17
      2 2 1/1 1               | line 3 | cut off
      2 2 1/1 1 1/2 2 1       | line 4 | more entries
      2 2 1/1 1 1 2           | line 3 | unexpected
      9 9 900000000000/1 1 1  | line 2 | --cluster
      2000000000 2000000000 2000000000 | line 2 | -Xmx
      3000000000 1 1/1 1 1    | line 2 | limit
      """)
  void namesTheLineAndTheCause(String lines, String line, String cause) {
    assertRefused("m.mtx", file("coordinate real general", lines), MATRIX, line, cause);
  }

  @Test
  void asksWhatASymmetricFileWithBothTrianglesMeans() {
    String both = file("coordinate real symmetric", "2 2 2/2 1 5/1 2 5");
    assertRefused("m.mtx", both, MATRIX, "line 4", "--symmetry");
    assertReads("m.mtx", both, MATRIX.withSymmetry(Symmetry.GENERAL), "2x2 0,1=5 1,0=5");
  }

  @Test
  void keepsZeroCostsAndDropsInfiniteOnes() {
    assertReads(
        "m.mtx", file("coordinate real general", "1 2 2/1 1 0/1 2 inf"), COSTS, "1x2 0,0=0");
    Matrix table = read("m.mtx", file("array real general", "1 2/0/inf"), COSTS).matrix();
    assertThat(((DenseMatrix) table).get(0, 1)).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void roundsLikeTheJdkAndCountsLinesAcrossBuffers(String lineEnd) {
    Random random = new Random(1);
    double[] values = new double[20_000];
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix array real general" + lineEnd);
    text.append(values.length + " 1" + lineEnd);
    for (int k = 0; k < values.length; k++) {
      String digits = Long.toString(random.nextLong() >> random.nextInt(60));
      int exponent = k % 2 == 0 ? random.nextInt(50) - 25 : random.nextInt(600) - 320;
      String number = digits + "." + random.nextInt(1000) + "e" + exponent;
      values[k] = Double.parseDouble(number);
      text.append(number).append(lineEnd);
    }
    SparseMatrix matrix = read("m.mtx", text.toString(), MATRIX).sparse();
    assertThat(IntStream.range(0, values.length).mapToDouble(k -> matrix.get(k, 0)).toArray())
        .isEqualTo(values);
    assertRefused("m.mtx", text + "1", MATRIX, "line " + (values.length + 3) + ":");
  }

  @Test
  void readsALargeFileInBlocksWithTheSameResultAndLineNumbers() {
    int count = 120_000;
    String entries =
        IntStream.rangeClosed(1, count)
            .mapToObj(k -> k + " 2 " + k + ".5\r\n")
            .collect(Collectors.joining());
    String text = file("coordinate real general", count + " 2 " + count) + entries;
    String wideLine = "\n90000 2" + " ".repeat(300_000);
    for (String same : List.of(text, text.replace("\n90000 2", wideLine))) {
      SparseMatrix matrix = read("m.mtx", same, MATRIX).sparse();
      assertThat(IntStream.range(0, count).filter(k -> matrix.get(k, 1) != k + 1.5)).isEmpty();
    }
    assertThat(read("m.mtx", text.replace("\n90000 2", "\n1 2"), MATRIX).sparse().get(0, 1))
        .isEqualTo(90_002);
    assertRefused("m.mtx", text.replace(" 90000.5", " x"), MATRIX, "line 90002:", "not a number");
    assertRefused("m.mtx", text.replace(" 90000.5", " inf"), MATRIX, "line 90002:", "infinite");
    assertRefused("m.mtx", text + "1 1 1", MATRIX, "line 120003:", "more entries");
    assertRefused("m.mtx", text.replace("\n7 2 7.5", "\n"), MATRIX, "line 120002:", "119999 of");
  }

  @Test
  void roundsLongDigitsLikeTheJdkEvenBesideTiesAndPowersOfTwo() {
    Random random = new Random(2);
    Decimals decimals = new Decimals();
    for (int k = 0; k < 60_000; k++) {
      double power = Math.scalb(1.0, random.nextInt(85) - 22);
      double near =
          k % 2 == 0
              ? power * (1 + random.nextDouble())
              : power + (random.nextInt(9) - 4) * Math.ulp(power) / 2;
      BigDecimal offset = new BigDecimal(Math.ulp(near) / 4 * random.nextInt(4));
      String number =
          new BigDecimal(near).add(offset).round(new MathContext(16 + k % 3)).toString();
      assertThat(decimals.parse(number)).as(number).isEqualTo(Double.parseDouble(number));
    }
  }

  @Test
  void roundsLikeTheJdkInBlocks() {
    Random random = new Random(3);
    double[] values = new double[100_000];
    StringBuilder text = new StringBuilder(file("coordinate real general", "100000 1 100000"));
    for (int k = 0; k < values.length; k++) {
      String digits = Long.toString(random.nextLong() >>> 1 + random.nextInt(63));
      int point = random.nextInt(digits.length() + 1);
      int power = random.nextInt(30);
      String number =
          List.of("", "-", "+").get(random.nextInt(3))
              + digits.substring(0, point)
              + List.of(".", "", ".00").get(random.nextInt(3))
              + digits.substring(point)
              + List.of("", "e+0" + power, "E-" + power, "e" + power).get(random.nextInt(4));
      values[k] = Double.parseDouble(number);
      text.append(k == 0 ? "" : "\n").append(k + 1).append(" 1 ").append(number);
    }
    SparseMatrix matrix = read("m.mtx", text.toString(), MATRIX).sparse();
    assertThat(IntStream.range(0, values.length).mapToDouble(k -> matrix.get(k, 0)).toArray())
        .isEqualTo(values);
  }

  /** The line stands far down a file that is read in blocks, and then alone in a small one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        " 2\t 2  -.5e1 ",
        "+2 2.0 7 % late",
        "2 2 0",
        "2 2",
        "2 2-5",
        "2 2.5",
        "2 2 5 5",
        "2 2 5x",
        "2 2 5e",
        "2 2 5e+",
        "2 2 5e,1",
        "2 2 5e12",
        "2 2 -",
        "2 2 5.D-01",
        "2 2 5e+000000001",
        "2 2 5.1\u00e9",
        "000000002 000000002 5",
        "2 2 1e999",
        "0 2 5",
        "2 0 5",
        "100002 2 5",
        "2 3 5",
        "2 18446744073709551618 5",
        "18446744073709551618 2 5"
      })
  void takesALineInABlockAsItDoesAlone(String line) {
    for (String field : List.of("real", "pattern")) {
      String kind = "coordinate " + field + " general";
      String plain = field.equals("real") ? "1 1 1/" : "1 1/";
      String large = file(kind, "100001 2 100001/" + plain.repeat(99_999) + line + "/" + plain);
      String small = file(kind, "100001 2 2/" + "/".repeat(99_999) + line + "/" + plain);
      assertThat(outcome(large)).isEqualTo(outcome(small));
    }
  }

  private String outcome(String text) {
    try {
      SparseMatrix matrix = read("m.mtx", text, MATRIX).sparse();
      return matrix.entries() + " entries, " + matrix.get(1, 1);
    } catch (InputException e) {
      return e.getMessage().replace("; is the file cut off?", "");
    }
  }

  @Test
  void streamsWhatItCouldNotHold() {
    MatrixStream stream =
        MatrixFiles.stream(
            save(
                "m.mtx",
                file("coordinate real general", "2000000000 2000000000 1/2000000000 1 7")));
    List<String> seen = new ArrayList<>();
    stream.sendTo((row, column, value) -> seen.add(row + " " + column + " " + value));
    assertThat(seen).containsExactly("1999999999 0 7.0");
    assertThat(stream.description()).isEqualTo("Matrix Market coordinate real general");
  }

  @Test
  void namesAMissingFile() {
    assertThatThrownBy(() -> MatrixFiles.read(folder.resolve("gone.mtx")))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("gone.mtx: no such file");
  }
}
