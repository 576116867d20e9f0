package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tampers with each part of a result that was worked out without a solver. */
class VerifyCommandTest {
  private static final String LN2 = "0.6931471805599453";

  @TempDir private Path folder;

  private static Map<String, String> sound() {
    Map<String, String> result = new LinkedHashMap<>();
    result.put("formatVersion", "1");
    result.put("command", "\"match\"");
    result.put("task", "\"product\"");
    result.put("rows", "2");
    result.put("columns", "3");
    result.put("entries", "4");
    result.put("matched", "2");
    result.put("objective", LN2);
    result.put("bound", LN2);
    result.put("optimal", "true");
    result.put("columnOfRow", "[1,0]");
    result.put("coverRows", "[0,1]");
    result.put("coverColumns", "[]");
    result.put("rowDuals", "[" + LN2 + ",0]");
    result.put("columnDuals", "[0,0,0]");
    result.put("rowScaling", "[0.5,1]");
    result.put("columnScaling", "[1,1,1]");
    return result;
  }

  private Cli verify(Map<String, String> result) {
    String banner = "%%MatrixMarket matrix coordinate real general";
    Path matrix = Cli.file(folder, "a.mtx", banner, "2 3 4", "1 1 1.5", "1 2 -2", "2 1 1", "2 3 1");
    String json =
        result.entrySet().stream()
            .map(field -> "\"" + field.getKey() + "\":" + field.getValue())
            .collect(Collectors.joining(",", "{", "}"));
    return Cli.run("verify", matrix, Cli.file(folder, "result.json", json));
  }

  @Test
  void acceptsTheSoundResult() {
    Cli done = verify(sound());
    assertThat(done.status()).as(done.err()).isZero();
    assertThat(done.out()).contains("proved optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          columnOfRow=[1]                         | columnOfRow has the wrong length
          columnOfRow=[0,0]                       | a column is matched twice
          columnOfRow=[2,0]                       | a pair is not an entry
          columnOfRow=[7,0]                       | a pair is not an entry
          columnOfRow=[0,2]                       | objective is
          matched=1                               | matched is 1
          entries=5                               | entries is 5
          columns=4                               | 2 by 4
          objective=0.7                           | objective is 0.7
          bound=9                                 | bound
          task="sum"                              | objective is
          coverRows=[0]                           | the cover misses an entry
          coverRows=[0,0]                         | twice
          coverColumns=[2]                        | the cover outnumbers the pairs
          rowDuals=[0.8,0]                        | a matched entry is not tight
          rowDuals=[0.6931471805599453]           | rowDuals has the wrong length
          rowDuals=[0,0] columnDuals=[0,0.6931471805599453,0]  | an entry outweighs its duals
          rowDuals=[1,0] columnDuals=[0,-0.3068528194400547,0] | negative dual
          columnDuals=[0,0,1]                     | the duals leave a gap of 1.0
          rowDuals=[-1e300,0] columnDuals=[0,1e300,0]          | the duals leave a gap of 1.0
          rowScaling=[0.4,1]                      | a matched entry does not scale to 1
          columnScaling=[1,1,2]                   | a scaled entry is above 1
          columnScaling=[1,1,0]                   | factor of 0
          """)
  void rejectsEachTamperedPartWithTheReason(String changes, String reason) {
    Map<String, String> result = sound();
    for (String change : changes.split(" ")) {
      result.put(change.split("=")[0], change.split("=")[1]);
    }
    Cli done = verify(result);
    assertThat(done.status()).as(done.err()).isEqualTo(1);
    assertThat(done.out()).contains("rejected", reason);
  }

  @Test
  void rejectsAClaimOfOptimalityWithoutACertificate() {
    Map<String, String> result = sound();
    result.remove("rowDuals");
    assertThat(verify(result).out()).contains("rejected", "rowDuals is missing");
  }
}
