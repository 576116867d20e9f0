package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends ReadingTestBase {
  private static final String NAMED = "2x2 A,x=1.5 A,y=-2 B,x=0 B,y=1400";
  private static final String PLAIN = "2x2 0,0=1.5 0,1=-2 1,0=0 1,1=1400";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crew,x,y\nA,1.5,-2\nB,0,1400\n",
        "\ufeffcrew,x,y\r\nA,+1.5,-2\r\n\r\nB,0,1400",
        ",x,y\rA, 1.5, \u22122\rB, 0, 1.4e3\r",
        "Hours by crew\n\ncrew;x;y\nA;1,5;-2\nB;0;1.400\n",
        "Report,,\n,,\nYear,2024,\ncrew,x,y\nA,1.5,-2\nB,0,\"1,400\"\n,,\n",
        "sep=|\ncrew|x|y\nA|1.5|-2\nB|0|1400\n",
        "\"x\" \"y\"\n\"A\" 1.5 -2\n\"B\" 0 1400\n",
        "# exported\ncrew\tx\ty\t\nA\t1,5\t-2\t\nB\t0\t1\u00a0400\t\n",
        "crew,x,y,Total\nA,1.5,-2,-0.5\nB,0,1400,1400\nTotal,1.5,1398,1399.5\n",
        "x,y,crew\n1.5,-2,A\n0,1400,B\n",
        "crew,x,y,Remarks\nA,1.5,-2,fine\nB,0,1400,late\n"
      })
  void readsANamedTableHoweverItIsSaved(String text) {
    assertReads("t.csv", text, COSTS, NAMED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2\n0,1400",
        " 1.5   -2\n   0 1400\n",
        "1,5 -2\n0 1400\n",
        "1.5,-2,\n0,1400,\n",
        "```csv\n1.5,-2\n0,1400\n```\n"
      })
  void readsAPlainTableHoweverItIsSaved(String text) {
    assertReads("t.csv", text, COSTS, PLAIN);
  }

  @Test
  void keepsThePlacesOfForbiddenPairs() {
    assertReads("t.csv", "5,,\n,,\n,inf,0\n", COSTS, "3x3 0,0=5 2,2=0");
    assertReads("t.csv", "crew,x,y\nA,,\nB,1,2\n", COSTS, "2x2 B,x=1 B,y=2");
  }

  @Test
  void knowsTheNumberedMarginsThatPandasWrites() {
    assertReads("t.csv", ",0,1\n0,1.5,-2\n1,0,1400\n", COSTS, PLAIN);
  }

  @Test
  void leavesIdentifiersOutOfPoints() {
    ReadOptions points = MATRIX.withPurpose(Purpose.POINTS);
    assertReads("p.csv", "x,id\n0.5,7\n2,9\n", points, "2x1 7,x=0.5 9,x=2");
    assertRefused("p.csv", "1,2\n3,\n", points, "line 2", "missing");
  }

  @Test
  void takesQuotedCellsWhole() {
    MatrixFile file = read("t.csv", "crew,x,y\n\"A, \"\"the\"\"\nfirst\",1,2\n#2,3,4\n", COSTS);
    assertThat(file.rowNames()).containsExactly("A, \"the\"\nfirst", "#2");
  }

  @Test
  void guessesOnlyTheWesternCodePageAndSaysSo() {
    Charset cyrillic = Charset.forName("windows-1251");
    MatrixFile western =
        read("t.csv", "K\u00f6ln;1;2\nGraz;4;3\n".getBytes(StandardCharsets.ISO_8859_1), COSTS);
    assertThat(western.rowNames()).containsExactly("K\u00f6ln", "Graz");
    assertThat(western.description()).contains("windows-1252");
    String name = "\u041e\u043c\u0441\u043a";
    byte[] russian = (name + ";1;2\n").getBytes(cyrillic);
    assertRefused("t.csv", russian, COSTS, "line 1", "--encoding");
    assertThat(read("t.csv", russian, COSTS.withEncoding(cyrillic)).rowNames())
        .containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2,3,4~5,6,7,8~9,1,2,3,4~5,6,7,8 | line 3 | 5 cells
      1,2~5,6,7,8~5,6,7,8               | line 1 | 2 cells
      NaN,2~3,4                         | line 1 | NaN
      1,2~n/a,4                         | line 2 | n/a
      '#DIV/0!,2~3,4'                   | line 1 | DIV
      1;1.400~2;3                       | line 1 | --decimal
      1,5;2~2.5;3                       | line 2 | decimal mark
      a,1,2~"b,3,4~c,5,6                | line 2 | quote
      0,1,2,3~9,4,7,6~5,1,8,2~3,9,4,1~7,7,2,5 | line 1 | --header
      """)
  void refusesWhatIsWrongOrCouldMeanTwoThings(String lines, String line, String cause) {
    assertRefused("t.csv", lines.replace('~', '\n'), COSTS, line, cause);
  }

  @Test
  void letsOptionsOverrideEachGuess() {
    assertReads("t.csv", "1;1.400\n", COSTS.withDecimalMark(','), "1x2 0,0=1 0,1=1400");
    assertReads("t.csv", "7,8\n1,2\n", COSTS.withHeader(true), "1x2 0,7=1 0,8=2");
    assertReads("t.csv", "7,1\n8,2\n", COSTS.withRowNames(true), "2x1 7,0=1 8,0=2");
    assertReads(
        "t.csv", "9\n1:2\n", COSTS.withSkippedLines(1).withDelimiter(':'), "1x2 0,0=1 0,1=2");
  }
}
