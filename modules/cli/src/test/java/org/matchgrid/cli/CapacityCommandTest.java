package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.io.internal.report.StoredResult;

class CapacityCommandTest extends AssignTestBase {
  @BeforeEach
  void saveCosts() {
    save("c.csv", ",a,b c~w1,1,5~w2,2,4~w3,3,9");
    save("plain.csv", "1.5,5~2,4~3,9");
  }

  @ParameterizedTest
  @CsvSource({
    "--column-capacity 2, 3, 8",
    "--column-capacity inf, 3, 6",
    "--column-capacity 3 --column-minimum 1, 3, 8",
    "--column-capacity 2 --maximize, 3, 16",
    "--column-capacity 3 --max-cost 2.5, 2, 3",
    "--row-capacity 2 --column-capacity 2, 4, 12",
    "--row-capacity 2 --column-capacity 2 --row-minimum 1, 4, 13",
    "--row-capacity 2 --column-capacity 2 --pair-capacity inf, 4, 10",
    "--column-capacity 0, 0, 0",
    "--objective bottleneck, 2, 4",
    "--objective bottleneck --maximize, 2, 3",
    "--forbid-above 3, 1, 1",
    "--forbid-below 4.5 --column-capacity 3, 2, 14",
    "--column-capacity 2 --embedded=2, 3, 8"
  })
  void eachOptionGivesItsOptimumAndVerifyNeedsNone(String options, long matched, double objective) {
    StoredResult stored = proved("@c.csv", options);
    assertThat(stored.number("matched")).isEqualTo(matched);
    assertThat(stored.number("objective")).isEqualTo(objective);
  }

  @Test
  void capacitiesOfOneChangeNothingThatIsStored() throws IOException {
    proved("@c.csv", "");
    String before = Files.readString(folder.resolve("r.json"));
    proved("@c.csv", "--row-capacity 1 --column-capacity 1 --row-minimum 0 --pair-capacity 1");
    String seconds = "\"seconds\":\\{[^}]*}";
    assertThat(Files.readString(folder.resolve("r.json")).replaceAll(seconds, ""))
        .isEqualTo(before.replaceAll(seconds, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1~2",
        "1,2",
        "seats~1~2",
        "1.0e+00~2.0e+00",
        "b c,2~a,1",
        "room;seats~b c;2",
        "a 1~b c 2",
        ",0~a,1~b c,2",
        "\"\",\"room\",\"n\"~\"1\",\"b c\",2"
      })
  void capacitiesAreReadHoweverTheyAreSaved(String text) {
    save("k.txt", text);
    StoredResult stored = proved("@c.csv", "--column-capacity @k.txt");
    assertThat(stored.ints("pairColumns")).containsExactly(1, 1, 0);
    assertThat(stored.doubles("columnCapacities")).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1~-2       | line 2 | negative
      1~2.5      | line 2 | not whole
      1~1e16     | line 2 | 2^53
      1~NaN      | line 2 | NaN
      1~2~3      | 3 numbers | 2 columns
      a,1~z,2    | line 2 | no column is called "z"
      a,1~a,2    | line 2 | twice
      a,one~b c,2 | line 1 | one
      a,1~b c,   | line 2 | a name and a number
      """)
  void aBadFileOfCapacitiesGetsOneLine(String text, String place, String cause) {
    save("k.txt", text);
    assertRefused("assign @c.csv --column-capacity @k.txt", "k.txt", place, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "--row-capacity -1, negative",
    "--row-capacity 1.5, not whole",
    "--row-capacity 9007199254740993, 2^53",
    "--row-capacity none.txt, no file",
    "--pair-capacity many, neither a number",
    "--row-minimum inf, --row-minimum",
    "--row-minimum 2, above its capacity",
    "--row-capacity 2 --best 2, --best",
    "--forbid-above NaN, finite",
    "--forbid-above 1 --forbid-below 2, every pair",
    "--objective bottleneck --max-cost 3, bottleneck",
    "--same site, --split"
  })
  void aBadOptionGetsOneLine(String options, String cause) {
    assertRefused("assign @c.csv " + options, cause);
  }

  @Test
  void aTableOfTransportBringsItsOwnSuppliesAndDemands() throws IOException {
    save("t.csv", ",a,b,Supply~p,1,5,3000000000000~q,2,4,1~Demand,2,7,");
    assertRefused("assign @t.csv --row-capacity supply", "--column-capacity \"Demand\"");
    StoredResult stored =
        proved(
            "@t.csv",
            "--row-capacity supply --column-capacity Demand --pair-capacity inf --out @p.csv");
    assertThat(stored.doubles("pairAmounts")).containsExactly(2, 6, 1);
    assertThat(Files.readAllLines(folder.resolve("p.csv")))
        .containsExactly(
            "row,column,rowName,columnName,cost,amount",
            "0,0,p,a,1,2",
            "0,1,p,b,5,6",
            "1,1,q,b,4,1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w1,a",
        "worker,job~w1,a",
        "a\tw1",
        "w1,a,related",
        "row,column,rowName,columnName,cost~7,7,w1,a,1"
      })
  void forbiddenPairsAreReadByName(String text) {
    save("f.csv", text);
    assertThat(proved("@c.csv", "--forbid @f.csv").ints("columnOfRow")).containsExactly(1, 0, -1);
  }

  @Test
  void forbiddenPairsWithoutNamesShowWhereTheyCountFromOrAreAskedAbout() {
    save("zero.csv", "0,0");
    save("one.csv", "1,1");
    save("marks.mtx", "%%MatrixMarket matrix coordinate pattern general~3 2 1~1 1");
    for (String option : List.of("@zero.csv", "@one.csv --index-base 1", "@marks.mtx")) {
      assertThat(proved("@plain.csv", "--forbid " + option).ints("columnOfRow"))
          .containsExactly(1, 0, -1);
    }
    assertRefused("assign @plain.csv --forbid @one.csv", "one.csv", "--index-base");
    save("slip.csv", "w1,a~w9,a");
    assertRefused("assign @c.csv --forbid @slip.csv", "slip.csv, line 2", "w9");
    assertRefused("assign @c.csv --forbid @slip.csv --out @slip.csv", "would replace it");
  }

  @Test
  void whoFallsShortIsNamed() {
    Cli done = run("assign @c.csv --row-capacity 2 --row-minimum 1 --forbid-above 2.5");
    assertThat(done.out()).contains("w2, w3", "short of their minimums", "column a");
  }

  @Test
  void oneMoreSeatIsWorthWhatSolvingWithItGains() {
    assertThat(run("assign @c.csv --column-capacity 2").out())
        .contains("in a lowers the total by 2");
    save("k.txt", "3~2");
    assertThat(proved("@c.csv", "--column-capacity @k.txt").number("objective")).isEqualTo(8 - 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "columnCapacity":2    | "columnCapacity":1
      "columnCapacity":2    | "columnCapacity":3
      "pairAmounts":[1,1,1] | "pairAmounts":[1,2,1]
      "pairRows":[0,1,2]    | "pairRows":[0,1,3]
      "columnOfRow":[0,1,0] | "columnOfRow":[1,0,0]
      "objective":8.0       | "objective":7.0
      "rows":3              | "rows":4
      """)
  void verifyRejectsAForgery(String was, String now) throws IOException {
    proved("@c.csv", "--column-capacity 2");
    assertThat(tampered("@c.csv", was, now).status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2", "2, 2, 5", "1, 2, 5", "2, 1, 2"})
  void aWarmStartFollowsNamesThatComeAndGo(int before, int now, double objective) {
    proved("@c.csv", "--column-capacity " + before);
    save("d.csv", ",new,a,b c~w3,8,3,9~w0,1,7,7~w1,6,1,5~w9,9,9,0");
    assertThat(run("assign @d.csv --warm-start @r.json").out())
        .contains("2 of the 4 rows and 2 of the 3 columns");
    assertThat(
            proved("@d.csv", "--warm-start @r.json --column-capacity " + now).number("objective"))
        .isEqualTo(objective);
  }

  @Test
  void thePageHasTheOptionsTheLoadsAndThePairs() {
    save("t.csv", ",a,<b>~w1,1,5~w2,2,4~w3,3,9~w4,1,1~w5,0,0");
    run("assign @t.csv --maximize --column-capacity 2 --out @p.html");
    assertThat(folder.resolve("p.html"))
        .content()
        .contains(
            "greatest total value, column capacity 2", "The load of each column", "one more seat")
        .contains(
            "<td>w3</td><td>&lt;b&gt;</td><td class=\"n\">9</td>",
            "<td>w5</td><td class=\"n\">0</td>")
        .doesNotContainIgnoringCase("cost");
  }
}
