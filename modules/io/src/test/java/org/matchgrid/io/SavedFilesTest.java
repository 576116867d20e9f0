package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One example of each way in which a saved file can be misread. A tilde ends a line. */
class SavedFilesTest extends ReadingTestBase {
  private static String lines(String text) {
    return text.replace('~', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,van,stop,km~0,a,p,4~1,a,q,6~2,b,p,5                    | 2x2 a,p=4 a,q=6 b,p=5
      "","van","stop","km"~"1","a","p",4~"2","a","q",6~"3","b","p",5 | 2x2 a,p=4 a,q=6 b,p=5
      ,,0~a,p,4~a,q,6~b,p,5~b,q,1                             | 2x2 a,p=4 a,q=6 b,p=5 b,q=1
      van,stop,age,cost~a,p,31,4~a,q,17,6~b,p,22,5            | 2x2 a,p=4 a,q=6 b,p=5
      ,701,705~12,4,6~19,5,1                                  | 2x2 12,701=4 12,705=6 19,701=5 19,705=1
      crew,1,2,3~A,9,4,7~B,5,1,8                              | 2x3 A,1=9 A,2=4 A,3=7 B,1=5 B,2=1 B,3=8
      name,staff no,p,q~a,4711,4,6~b,1234,5,1                 | 2x2 a,p=4 a,q=6 b,p=5 b,q=1
      ,km,km~stop,p,q~van,,~a,4,6~b,5,1                       | 2x2 a,p=4 a,q=6 b,p=5 b,q=1
      ,p,q~a,4,6~a,4,6~b,5,1                                  | 3x2 a,p=4 a,q=6 a,p=4 a,q=6 b,p=5 b,q=1
      ,,~1.5,2,3~4,5,6                                        | 3x3 1,0=1.5 1,1=2 1,2=3 2,0=4 2,1=5 2,2=6
      ',p,q~#1,4,6~%b,5,1~c,2,3'                              | 3x2 #1,p=4 #1,q=6 %b,p=5 %b,q=1 c,p=2 c,q=3
      ,p,q~a,"$1,200.50",($6.00)~b,$5.00,$1.00                | 2x2 a,p=1200.5 a,q=-6 b,p=5 b,q=1
      ,p,q~a,50%,7%~b,12.5%,100%                              | 2x2 a,p=0.5 a,q=0.07 b,p=0.125 b,q=1
      2~4 6~5 1                                               | 2x2 0,0=4 0,1=6 1,0=5 1,1=1
      2~4 6 5~1                                               | 2x2 0,0=4 0,1=6 1,0=5 1,1=1
      4,1.79769313486232E+308~5,1                             | 2x2 0,0=4 0,1=1.7976931348623157E308 1,0=5 1,1=1
      """)
  void readsCostsAsTheyWereMeant(String text, String entries) {
    assertReads("t.csv", lines(text), COSTS, entries);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      van,stop,km,min~a,p,4,11~a,q,6,12~b,p,5,19~b,q,1,14 | --columns 1,2,4
      ,p,q,Capacity~a,4,6,2~b,5,1,3                       | --row-capacity
      ,p,q~a,4,6~b,5,1~Demand,2,3                         | --column-capacity
      ,p,q~a,4,NA~b,5,1                                   | --missing forbid
      3~4 6 5~1 2                                         | --skip-lines 1
      """)
  void namesTheOptionThatSettlesADoubt(String text, String option) {
    assertRefused("t.csv", lines(text), COSTS, option);
  }

  @Test
  void refusesOneColumnAsAList() {
    assertRefused("t.csv", lines("a~b~c"), MATRIX.withFormat(Format.TRIPLETS), "--delimiter");
  }

  @Test
  void refusesATriangleOfAnArrayThatIsNotSquare() {
    String text = lines("%%MatrixMarket matrix array real skew-symmetric~2 0~");
    assertRefused("m.mtx", text, COSTS.withSymmetry(Symmetry.GENERAL), "not square");
  }

  @Test
  void readsTheColumnsThatAreChosen() {
    String text = lines("van,stop,km,min~a,p,4,11~a,q,6,12~b,p,5,19");
    assertReads(
        "t.csv", text, COSTS.withColumns(List.of("stop", "1", "MIN")), "2x2 p,a=11 p,b=19 q,a=12");
    assertRefused("t.csv", text, COSTS.withColumns(List.of("van", "stop", "mph")), "mph");
  }

  @Test
  void saysWhatItLeftOut() {
    String text = lines("Fleet~~van,stop,age,cost~a,p,31,4~# checked~a,q,17,6~b,p,22,5");
    assertThat(read("t.csv", text, COSTS).description())
        .contains("1 line above the data skipped", "1 comment line skipped", "age");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "NA", "n/a", "-", "x"})
  void takesAMarkAsAForbiddenPairIfAsked(String mark) {
    ReadOptions options = COSTS.withMissingForbidden(true);
    assertReads("t.csv", lines(",p,q~a," + mark + ",6~b,5,1"), options, "2x2 a,q=6 b,p=5 b,q=1");
  }

  @Test
  void takesNanInAnArrayAsAForbiddenPairIfAsked() {
    byte[] array = Fixtures.npy("<f8", "1, 2", false, Double.NaN, 3);
    assertReads("t.npy", array, COSTS.withMissingForbidden(true), "1x2 0,1=3");
    assertRefused("t.npy", array, COSTS, "--missing forbid");
  }

  @Test
  void takesAHeaderAloneAsAFrameWithoutPoints() {
    assertReads("p.csv", ",x,y\n", MATRIX.withPurpose(Purpose.POINTS), "0x2");
  }

  @Test
  void readsVariantsOfMatrixMarket() {
    assertReads("m.mtx", lines("2 3 3~1 1 1.5~1 3 -2~2 2 400"), MATRIX, Fixtures.ENTRIES);
    assertReads(
        "m.mtx",
        lines("%%MatrixMarket matrix array real general~2 1 2~4~5"),
        MATRIX,
        "2x1 0,0=4 1,0=5");
  }

  @Test
  void addsOnlyTheMirrorImagesThatAreMissing() {
    ReadOptions symmetric = MATRIX.withSymmetry(Symmetry.SYMMETRIC);
    String entries = "2x2 0,0=1.5 0,1=2 1,0=2 1,1=3";
    assertReads("t.csv", lines("1.5,2~2,3"), symmetric, entries);
    assertReads("t.csv", lines("1.5,0~2,3"), symmetric, entries);
    assertRefused("t.csv", lines("1.5,7~2,3"), symmetric, "mirror image", "--symmetry general");
  }

  @ParameterizedTest
  @CsvSource({
    "9007199254740993, true",
    "-9007199254740993, true",
    "9007199254740994, false",
    "1e23, false"
  })
  void warnsOfWholeNumbersThatNoDoubleEquals(String value, boolean rounded) {
    String market = "%%MatrixMarket matrix coordinate real general~1 1 1~1 1 ";
    for (String start : List.of(market, "a,x,1~a,y,", "p asn 2 1~n 1~a 1 2 ")) {
      MatrixFile file = read("download", lines(start + value + "~"), COSTS);
      assertThat(file.rounded()).as(start).isEqualTo(rounded);
      assertThat(file.description().contains("WARNING")).isEqualTo(rounded);
    }
  }
}
