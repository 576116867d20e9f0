package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.io.internal.report.StoredResult;

class StudyCommandTest extends AssignTestBase {
  private static final String TABLE =
      "id,treated,site,age~t1,1,n,50~c1,0,s,50~c2,0,n,53~t2,1,s,60~c3,0,n,48~c4,0,s,30~c5,0,e,60";

  @BeforeEach
  void saveTable() {
    save("s.csv", TABLE);
  }

  @ParameterizedTest
  @CsvSource({
    "--split treated, 2, 0",
    "--split treated --same site, 2, 12",
    "--split treated --same site --threads 1 --row-capacity 2, 4, 45",
    "--split treated --same site --row-capacity 2 --forbid-above 10, 3, 15",
    "--split treated --same site --objective bottleneck, 2, 10",
    "--split treated=0 --same site --column-capacity 2, 4, 45",
    "--split treated --same site --embedded=1, 2, 12",
    "'--split treated --on age,site --metric squared', 2, 4"
  })
  void oneTableGivesBothSides(String options, int matched, double objective) {
    StoredResult stored = proved("@s.csv", options);
    assertThat(stored.number("matched")).isEqualTo(matched);
    assertThat(stored.number("objective")).isEqualTo(objective);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",id,arm,x~0,a,control,1.5~1,b,treated,2~2,c,control,9",
        "Trial 7~~id;arm;x~a;FALSE;1,5~b;TRUE;2~c;FALSE;9",
        "\"id\" \"arm\" \"x\"~\"1\" \"a\" 0 1.5~\"2\" \"b\" 1.0 2~\"3\" \"c\" 0 9",
        "arm,x,who~old,1.5,a~new,2,b~old,9,c"
      })
  void theTableIsReadHoweverItIsSaved(String text) {
    save("t.csv", text);
    StoredResult stored = proved("@t.csv", "--split arm");
    assertThat(stored.texts("rowNames")).containsExactly("b");
    assertThat(stored.texts("columnNames")).containsExactly("a", "c");
    assertThat(stored.number("objective")).isEqualTo(0.5);
  }

  @Test
  void twoTablesHaveGroupsAndCapacitiesToo() {
    save("orders.csv", "order,city,x,y~o1,A,0,0~o2,A,0,1~o3,B,0,0~o4,C,1,1");
    save("vans.csv", "van,y,x,seats,city~v1,0,3,2,A~v2,4,0,5,B~v3,0,0,0,A");
    StoredResult stored =
        proved("@orders.csv @vans.csv", "--same city --column-capacity seats --out @p.html");
    assertThat(stored.ints("columnOfRow")).containsExactly(0, 0, 1, -1);
    assertThat(stored.text("shortage")).contains("where city is C", "there is no column", "row o4");
    assertThat(folder.resolve("p.html")).content().contains("The pairs", "<circle", "city is B");
  }

  @Test
  void theMahalanobisDistanceIsThatOfThePooledCovariance() {
    // Within the sides the scatter is [[2 + 8, 2 + 0], [2 + 0, 2 + 2]], on four degrees of freedom.
    save("m.csv", "t,x,y,sum~1,0,0,0~1,2,2,4~0,1,3,4~0,5,3,8~0,3,2,5~0,3,4,7");
    double xx = 10 / 4.0;
    double xy = 2 / 4.0;
    double yy = 4 / 4.0;
    DoubleBinaryOperator distance =
        (x, y) -> Math.sqrt((yy * x * x - 2 * xy * x * y + xx * y * y) / (xx * yy - xy * xy));
    double[][] controls = {{1, 3}, {5, 3}, {3, 2}, {3, 4}};
    double best = Double.POSITIVE_INFINITY;
    for (double[] one : controls) {
      for (double[] other : controls) {
        if (one != other) {
          best =
              Math.min(
                  best,
                  distance.applyAsDouble(one[0], one[1])
                      + distance.applyAsDouble(other[0] - 2, other[1] - 2));
        }
      }
    }
    StoredResult stored = proved("@m.csv", "--split t --metric mahalanobis");
    assertThat(stored.number("objective")).isCloseTo(best, within(1e-12));
    assertThat(stored.texts("inputs"))
        .anyMatch(line -> line.contains("sum left out of the distance"));
  }

  @Test
  void theBalanceWeighsEachTreatedRowAlike() {
    StoredResult age =
        proved("@s.csv", "--split treated --same site --row-capacity 2 --forbid-above 10")
            .objects("balance")
            .get(0);
    double spread = Math.sqrt((50 + 124.2) / 2);
    assertThat(age.text("covariate")).isEqualTo("age");
    assertThat(age.number("before")).isCloseTo((55 - 48.2) / spread, within(1e-12));
    assertThat(age.number("after")).isCloseTo((55 - (50.5 + 50) / 2) / spread, within(1e-12));
  }

  @Test
  void groupsGiveWhatForbiddingThePairsBetweenThemGives() {
    Random random = new Random(4);
    for (int round = 0; round < 12; round++) {
      int[] site = random.ints(30, 0, 5).toArray();
      StringBuilder table = new StringBuilder("id,t,site,x,y");
      StringBuilder apart = new StringBuilder("treated,control");
      for (int k = 0; k < site.length; k++) {
        table.append(
            "~p%d,%d,%d,%d,%d"
                .formatted(k, k < 8 ? 1 : 0, site[k], random.nextInt(9), random.nextInt(9)));
        for (int treated = 0; k >= 8 && treated < 8; treated++) {
          apart.append(site[treated] == site[k] ? "" : "~p" + treated + ",p" + k);
        }
      }
      save("t.csv", table.toString());
      save("apart.csv", apart.toString());
      String options =
          "--split t --on x,y --metric squared --row-capacity 3 --row-minimum 1 --forbid-above 20 ";
      StoredResult whole = proved("@t.csv", options + "--forbid @apart.csv");
      StoredResult grouped =
          proved(
              "@t.csv", options + "--same site" + (round % 2 == 0 ? "" : " --warm-start @r.json"));
      assertThat(grouped.number("matched")).isEqualTo(whole.number("matched"));
      assertThat(grouped.number("objective")).isEqualTo(whole.number("objective"));
      assertThat(grouped.number("entries")).isEqualTo(whole.number("entries"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "pairColumns":[2,0] | "pairColumns":[1,0] | columnOfRow
      [2,0]               | [1,0]               | where site is n
      [2,0]               | [0,2]               | does not agree on site
      "objective":12.0    | "objective":11.0    | not those of its groups
      """)
  void verifyRejectsAForgery(String was, String now, String reason) throws IOException {
    proved("@s.csv", "--split treated --same site");
    Cli checked = tampered("@s.csv", was, now);
    assertThat(checked.status()).isEqualTo(1);
    assertThat(checked.out()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --split arm                   | ~           | "id", "treated", "site", "age"
      --split site                  | ~           | --split site=VALUE
      --split treated=2             | ~           | has the values "1", "0"
      --split treated --on bmi      | ~           | "bmi"
      --split treated               | ~c6,0,n,NA  | line 9
      --split treated               | ~c6,0,n,old | line 9
      --split treated               | ~c6,,n,1    | "treated" is missing
      --split treated --same site   | ~c6,0,NA,1  | "site" is missing
      --split treated               | ~c6,0,n     | 3 cells
      --split treated --same site --best 2 | ~    | --best
      """)
  void aBadTableOrColumnGetsOneLine(String options, String more, String cause) {
    save("t.csv", TABLE + more);
    assertRefused("assign @t.csv " + options, cause);
  }

  @Test
  void aResultThatWasStoppedIsValidButUnproved() {
    Random random = new Random(5);
    save(
        "t.csv",
        IntStream.range(0, 4000)
            .mapToObj(
                k ->
                    "~%d,%d,%d,%d"
                        .formatted(k % 5 / 4, k % 2, random.nextInt(999), random.nextInt(999)))
            .collect(Collectors.joining("", "t,site,x,y", "")));
    String options = " --split t --same site --row-capacity 3 --forbid-above 90 --time-limit 0";
    assertThat(run("assign @t.csv --out @r.json" + options).status()).isEqualTo(3);
    assertThat(run("verify @t.csv @r.json").out()).contains("accepted", "not claimed optimal");
  }
}
