package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.io.MatrixFiles;

/** An extra test on matrices of the SuiteSparse collection, with optima that MC64 found. */
class RealMatricesTest {
  private static final MatchOptions SUM = MatchOptions.defaults().withObjective(Objective.SUM);

  /** In the order of the table's columns. */
  private static final List<MatchOptions> TASKS =
      List.of(MatchOptions.defaults(), SUM, SUM.withEquilibrate(true));

  @Test
  void provesThePublishedOptimumOfEveryMatrix() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("data/optima.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      SparseMatrix matrix =
          MatrixFiles.read(SharedData.path("data/matrices/" + cells[0] + ".mtx.gz")).sparse();
      for (int task = 0; task < TASKS.size(); task++) {
        Matching result = Matchings.match(matrix, TASKS.get(task));
        double optimum = Double.parseDouble(cells[5 + task]);
        assertThat(Verifier.verify(matrix, TASKS.get(task), result).reason())
            .as(cells[0])
            .isEqualTo("proved optimal");
        assertThat(result.matched()).as(cells[0]).isEqualTo(Integer.parseInt(cells[4]));
        assertThat(result.objective())
            .as(cells[0])
            .isCloseTo(optimum, within(1e-10 * (1 + Math.abs(optimum))));
        assertThat(result.scaling().isPresent()).as(cells[0]).isEqualTo(task == 0);
      }
    }
  }
}
