package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarwellBoeingTest extends ReadingTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "(1P,3D9.2)| 1.50D+00 4.00D+02-2.00D+00",
        "(3E9.2)| 1.50E 00 4.00+002-2.00E 00",
        "(3F6.2)|   150 40000  -200",
        "(1P3F7.1)|   15.0 4000.0  -20.0",
        "(3E25.16)| 1.5E+00 4.0E+02 -2.0E+00",
        "(1X,3F5.1)|9  1.5400.0 -2.0",
        "(F3.1,2(2X,F5.1))|1.599400.099 -2.0",
        "(3(1X,F5.1))|   1.5 400.0  -2.0  00000007"
      })
  void readsValuesAsFortranDoes(String format, String values) {
    String text =
        Fixtures.HARWELL_BOEING
            .replace(" 1.50D+00 4.00D+02-2.00D+00", values)
            .replace("(1P,3D9.2)", format);
    assertReads("download", text, MATRIX, Fixtures.ENTRIES);
  }

  @Test
  void addsUpElementsButNotTheirPatterns() {
    assertReads(
        "a.rse", Fixtures.ELEMENTAL, MATRIX, "3x3 0,0=1 0,1=-1 1,0=-1 1,1=3 1,2=-2 2,1=-2 2,2=2");
    assertReads(
        "a.pse",
        Fixtures.ELEMENTAL.replace("rse", "pse"),
        MATRIX,
        "3x3 0,0=1 0,1=1 1,0=1 1,1=1 1,2=1 2,1=1 2,2=1");
  }

  @Test
  void readsASymmetricFileWithBothTrianglesAsListedAndWarns() {
    String both = "title\n3 1 1 1\nRSA 2 2 2\n(3I2) (2I2) (2F4.1)\n 1 2 3\n 2 1\n 5.0 7.0\n";
    assertReads("a.rsa", both, MATRIX, "2x2 0,1=7 1,0=5");
    assertThat(read("a.rsa", both, MATRIX).description()).contains("WARNING", "as listed");
    assertThat(read("a.rsa", both, MATRIX.withSymmetry(Symmetry.GENERAL)).description())
        .doesNotContain("WARNING");
  }

  @Test
  void followsSkipsInTheFormatsOfIndices() {
    String skips =
        Fixtures.HARWELL_BOEING
            .replace("(4I1)           (3I1)     ", "(1X,4I1)        (3(I1,1X))")
            .replace("1234\n121", "91234\n192919");
    assertReads("a.rua", skips, MATRIX, Fixtures.ENTRIES);
  }

  @Test
  void namesTheLineAndTheCause() {
    assertRefused(
        "a.rua", Fixtures.HARWELL_BOEING.replace("121", "131"), MATRIX, "line 6", "row 3");
    assertRefused(
        "a.rua", Fixtures.HARWELL_BOEING.replace("1234", "1324"), MATRIX, "line 5", "pointer 2");
    assertRefused(
        "a.rua", Fixtures.HARWELL_BOEING.replace("-2.00D+00", ""), MATRIX, "line 7", "2 of the 3");
  }
}
