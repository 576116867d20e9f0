package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Huge values, offsets, limits and duals never hide the small differences that decide. */
class HugeNumbersTest {
  @TempDir private Path folder;

  private Path table(String name, String rows) {
    return Cli.file(folder, name, rows.replace(' ', ',').split(";"));
  }

  private static Cli run(String line, Object... more) {
    List<Object> all = new ArrayList<>(List.of((line + " --format=table").split(" ")));
    all.addAll(List.of(more));
    return Cli.run(all.toArray());
  }

  private static void assertProved(Cli done, int matched, double objective) {
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(field(done, "optimal")).isEqualTo("true");
    assertThat(field(done, "matched")).isEqualTo(String.valueOf(matched));
    assertThat(Double.parseDouble(field(done, "objective"))).isEqualTo(objective);
  }

  private static String field(Cli done, String name) {
    return done.out().replaceFirst("(?s).*?\"" + name + "\": *([^,}\\s]+).*", "$1");
  }

  /** In the first two, no full assignment has the 1e100. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --maximize      | 2 9 1e100 inf;8 3 inf 1;inf inf 4 inf;5 inf 7 6 | 4 | 27
          --maximize      | 2.5 3.25 6;7 inf inf;8.5 inf inf;1e100 4 1.5    | 3 | 18.5
          --max-cost=1e21 | inf 1800000000077;inf 1800000000031             | 1 | 1800000000031
          --maximize      | 3e300                                           | 1 | 3e300
          """)
  void assignFindsTheOptimum(String options, String rows, int matched, double objective) {
    assertProved(run("assign --json " + options, table("costs.csv", rows)), matched, objective);
  }

  @Test
  void onAGridNoPairBeyondTheLimitIsTaken() {
    Path gains = table("gains.csv", "1e100 1e100 1e100;2 12 4;11 3 5;7 13 1;6 6 6");
    Path result = folder.resolve("result.json");
    Cli done = run("assign --maximize --max-cost=10 --embedded=2 --json", gains, "--out", result);
    assertProved(done, 3, 1e100);
    assertThat(result).content().containsPattern("\"columnOfRow\": *\\[2, *-1, *0, *1, *-1]");
  }

  @Test
  void staleHugePricesDecideNothing() {
    Path before = table("before.csv", "0 2 5 0;0 8 0 0;0 1e18 6 4;0 0 1e18 2");
    Path after = table("after.csv", "0 2 5 0;0 8 0 9;0 1 6 4;7 0 3 2");
    Path start = folder.resolve("before.json");
    assertThat(run("match --objective=sum", before, "--out", start).status()).isZero();
    assertProved(run("match --objective=sum --json", after, "--warm-start", start), 4, 24);
  }

  /** Each result takes the diagonal, with duals that are tight on it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum      | 3000000000 3000000001;3000000001 3000000000 | 6000000000 | 3e9,3e9 | 0,0 |
          sum      | 2 7 1e20;7 2 0;0 0 2 | 6 | -1e20,-1e20,-3e20 | 1e20,1e20,3e20 |
          min-cost | 300 2;2 300 | 600 | -300,-300 | 0,0 | 1e13
          min-cost | 1800000000700 1800000000000;1800000000000 1800000000700 | 3600000001400 \
          | -1800000000700,-1800000000700 | 0,0 |
          """)
  void verifyRejectsWorsePairs(
      String task, String rows, String objective, String u, String v, String limit) {
    int size = rows.split(";").length;
    String diagonal = size == 2 ? "[0,1]" : "[0,1,2]";
    String json =
        """
        {"formatVersion":1,"command":"%s","task":"%s",%s"rows":%d,"columns":%d,"entries":%d,
        "matched":%d,"objective":%s,"bound":%s,"optimal":true,"columnOfRow":%s,"coverRows":%s,
        "coverColumns":[],"rowDuals":[%s],"columnDuals":[%s]}"""
            .formatted(
                task.equals("sum") ? "match" : "assign",
                task,
                limit == null ? "" : "\"maxCost\":" + limit + ",",
                size,
                size,
                List.of(rows.split("[ ;]")).stream().filter(cell -> !cell.equals("0")).count(),
                size,
                objective,
                objective,
                diagonal,
                limit == null ? diagonal : "[]",
                u,
                v);
    Cli done = run("verify", table("input.csv", rows), Cli.file(folder, "worse.json", json));
    assertThat(done.status()).as(done.err()).isEqualTo(1);
    assertThat(done.out() + done.err()).contains("gap");
  }
}
