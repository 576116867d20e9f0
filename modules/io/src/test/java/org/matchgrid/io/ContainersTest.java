package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MATLAB files and workbooks, as other programs have written them. */
class ContainersTest extends ReadingTestBase {
  private static final byte[] SHEETS = Fixtures.made("sheets.xlsx");

  @ParameterizedTest
  @ValueSource(strings = {"dense-v5.mat", "problem-v7.mat", "several-v73.mat"})
  void takesTheOnlyMatrixOrThatOfSuiteSparse(String name) {
    MatrixFile file = read("download", Fixtures.made(name), MATRIX);
    assertThat(Fixtures.entries(file)).isEqualTo(Fixtures.ENTRIES);
    assertThat(file.format()).isEqualTo(Format.MATLAB);
    assertThat(file.rounded()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"several-v5.mat", "several-v73.mat"})
  void takesTheVariableThatIsAskedFor(String name) {
    byte[] file = Fixtures.made(name);
    assertThat(read(name, file, MATRIX.withMember("waves")).sparse().isComplex()).isTrue();
    assertThat(read(name, file, COSTS.withMember("odd")).rounded()).isTrue();
    assertReads(
        name, file, COSTS.withMember("odd"), "2x2 0,0=9.007199254740992E15 0,1=1 1,0=2 1,1=3");
    assertRefused(name, file, MATRIX.withMember("even"), "odd", "waves", "--member");
    assertRefused(name, Arrays.copyOf(file, file.length / 2 + 1), MATRIX, "damaged");
  }

  @Test
  void keepsTheZerosOfADenseMatrixOfCostsAndFindsARightHandSide() {
    String cells = "2x3 0,0=1.5 0,1=0 0,2=-2 1,0=0 1,1=400 1,2=0";
    assertReads("a.mat", Fixtures.made("several-v73.mat"), COSTS.withMember("dense"), cells);
    assertReads(
        "a.mat",
        Fixtures.made("problem-v7.mat"),
        MATRIX.withPurpose(Purpose.VECTOR),
        "2x1 0,0=7 1,0=8");
    assertRefused("a.mat", Fixtures.made("several-v5.mat"), MATRIX, "--member");
  }

  @Test
  void readsASheetsNumbersAsTheyAreStoredAndItsDatesAsNames() {
    assertReads("download", SHEETS, COSTS.withMember("table"), "2x2 A,x=1.5 A,y=-2 B,y=1400.25");
    assertReads(
        "a.xlsx", SHEETS, COSTS.withMember("List"), "2x1 2024-03-01,red=4 2024-03-02,red=5");
    assertThat(read("a.xlsx", SHEETS, COSTS.withMember("List")).format()).isEqualTo(Format.XLSX);
  }

  @Test
  void asksForTheSheetAndRefusesAFormulaWithoutItsResult() {
    assertRefused("a.xlsx", SHEETS, COSTS, "Table", "List", "--member");
    assertRefused("a.xlsx", SHEETS, COSTS.withMember("Formula"), "B1", "no stored result");
  }

  @Test
  void refusesAVariableThatClaimsTwoGigabytes() {
    byte[] file = Fixtures.made("dense-v5.mat");
    file[135] = -1;
    assertRefused("a.mat", file, MATRIX, "2 GB");
  }
}
