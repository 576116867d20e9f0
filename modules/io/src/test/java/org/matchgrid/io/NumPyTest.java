package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;

class NumPyTest extends ReadingTestBase {
  @ParameterizedTest
  @ValueSource(strings = {"<f8", ">f8", "<f4", ">f4", "|i1", "<i2", ">i4", "<i8"})
  void readsEitherOrderAndByteOrder(String type) {
    String entries = "2x2 0,0=1 0,1=-2 1,0=0 1,1=4";
    assertReads("a", Fixtures.npy(type, "2, 2", false, 1, -2, 0, 4), COSTS, entries);
    assertReads("a", Fixtures.npy(type, "2, 2", true, 1, 0, -2, 4), COSTS, entries);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f8", ">f8", "<f4"})
  void readsALargeTableInBandsWithTheSameCellsAndFaults(String type) {
    int columns = 9001;
    double[] cells = IntStream.range(0, 91 * columns).asDoubleStream().toArray();
    cells[80 * columns + 7] = Double.POSITIVE_INFINITY;
    byte[] file = Fixtures.npy(type, "91, " + columns, false, cells);
    DenseMatrix table = (DenseMatrix) read("a.npy", file, COSTS).matrix();
    assertThat(
            IntStream.range(0, cells.length)
                .filter(k -> table.get(k / columns, k % columns) != cells[k]))
        .isEmpty();
    assertRefused("a.npy", file, MATRIX.withPurpose(Purpose.POINTS), "[80, 7]", "infinite");
    assertRefused("a.npy", Fixtures.join(file, new byte[1]), COSTS, "there is more");
    cells[40 * columns] = Double.NaN;
    assertRefused("a.npy", Fixtures.npy(type, "91, " + columns, false, cells), COSTS, "[40, 0]");
  }

  @Test
  void readsUnsignedHalfAndComplexNumbers() {
    assertReads("a", Fixtures.npy("|u1", "1,", false, 200), MATRIX, "1x1 0,0=200");
    assertReads(
        "a", Fixtures.npy("<f2", "2,", false, 0x3e00, 0xc500), MATRIX, "2x1 0,0=1.5 1,0=-5");
    assertReads("a", Fixtures.npy("<c16", "1,", false, 3, 4), MATRIX, "1x1 0,0=5");
  }

  @Test
  void takesASingleRowAsAVector() {
    assertReads(
        "a",
        Fixtures.npy("<f8", "1, 2", false, 0, 7),
        MATRIX.withPurpose(Purpose.VECTOR),
        "2x1 0,0=0 1,0=7");
  }

  @Test
  void namesThePlaceAndTheCause() {
    assertRefused(
        "a.npy", Fixtures.npy("<f8", "2, 2", true, 1, Double.NaN, 3, 4), COSTS, "[1, 0]", "NaN");
    assertRefused("a.npy", Fixtures.npy("<f8", "2, 2", false, 1, 2, 3), COSTS, "3 of the 4");
    assertRefused("a.npy", Fixtures.npy("<f8", "1, 1, 1", false, 1), COSTS, "3 dimensions");
    assertRefused("a.npy", Fixtures.npy("<f8", "9000000, 9000000", false, 1), COSTS, "-Xmx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csr", "csc", "coo", "bsr", "dia"})
  void readsEverySciPyLayout(String layout) {
    assertReads("a", Fixtures.zip(Fixtures.sciPyArrays(layout)), MATRIX, Fixtures.ENTRIES);
  }

  @Test
  void refusesPointersThatFall() {
    Map<String, byte[]> arrays = Fixtures.sciPyArrays("csc");
    arrays.put("indptr.npy", Fixtures.ints(0, 2, 1, 3));
    assertRefused("a.npz", Fixtures.zip(arrays), MATRIX, "indptr.npy", "pointer 1");
  }

  @Test
  void readsTheOneArrayOfAnArchive() {
    assertReads("a.npz", Fixtures.zip(Map.of("arr_0.npy", Fixtures.ints(3))), MATRIX, "1x1 0,0=3");
  }
}
