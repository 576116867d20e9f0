package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.report.StoredResult;

class PartitionCommandTest {
  private static final Path ADDERS = SharedData.root().resolve("docs/examples/adders.hgr");

  @TempDir Path folder;

  @Test
  void thePartFileHasALineForEachVertex() throws IOException {
    Path parts = folder.resolve("adders.hgr.part.2");
    StoredResult result = partition(ADDERS, "--tries=4", "--part-file=" + parts);
    assertThat(result.number("volume")).isEqualTo(1);
    assertThat(result.number("imbalance")).isZero();
    assertThat(Files.readAllLines(parts).stream().mapToInt(Integer::parseInt).toArray())
        .hasSize(10)
        .isEqualTo(result.ints("partOfVertex"));
  }

  @Test
  void hypergraphVerticesWeighOneAndMatrixColumnsTheirEntries() {
    Path hypergraph = Cli.file(folder, "a.hgr", "3 4", "1 2", "1 3", "1 4");
    Path matrix = star();
    assertThat(partition(hypergraph).number("volume")).isEqualTo(2);
    assertThat(partition(matrix).number("volume")).isEqualTo(3);
    assertThat(partition(matrix, "--unit-weights").number("volume")).isEqualTo(2);
  }

  @Test
  void aWordInAFileDoesNotMakeItAHypergraph() {
    Path table =
        Cli.file(
            folder, "a.csv", "net,a,b,c,d,hMETIS", "x,1,1,0,0,no", "y,1,0,1,0,no", "z,1,0,0,1,no");
    assertThat(partition(table).number("volume")).isEqualTo(partition(star()).number("volume"));
  }

  @Test
  void weightsInAHypergraphFileCount() {
    Path file = Cli.file(folder, "a.hgr", "3 4 11", "7 1 2", "2 2 3", "5 3 4", "3", "1", "1", "1");
    assertThat(partition(file).number("volume")).isEqualTo(7);
    assertThat(partition(file, "--unit-weights").number("volume")).isEqualTo(2);
  }

  @Test
  void aWeightThatIsTooLargeIsRefused() {
    Cli done = Cli.run("partition", Cli.file(folder, "a.hgr", "1 2 1", "3000000000 1 2"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("a.hgr: net 1", "whole numbers");
  }

  @Test
  void anImpossibleBalanceNamesTheVertexAndWritesNothing() {
    Path parts = folder.resolve("parts");
    Cli done = Cli.run("partition", star(), "--parts=3", "--part-file=" + parts);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("star.mtx: vertex 0", "too heavy").hasLineCount(1);
    assertThat(parts).doesNotExist();
    assertThat(partition(star(), "--parts=3", "--relax-balance").number("weightLimit"))
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"row-net:4", "column-net:3", "medium-grain:6"})
  void everyModelWritesEveryForm(String modelAndVertices) throws IOException {
    String[] words = modelAndVertices.split(":");
    Path table = folder.resolve("parts.csv");
    Path sorted = folder.resolve("parts.mtx");
    int[] part =
        partition(
                star(),
                "--model=" + words[0],
                "--imbalance=0.5",
                "--out=" + table,
                "--out=" + sorted)
            .ints("partOfVertex");
    assertThat(part).hasSize(Integer.parseInt(words[1])).containsOnly(0, 1);
    assertThat(Files.readAllLines(table)).hasSize(part.length + 1);
    assertThat(MatrixFiles.read(sorted, ReadOptions.defaults()).matrix().entries()).isEqualTo(6);
  }

  @Test
  void pairColumnsListsEachPairOnceWithItsNames() throws IOException {
    Path file = Cli.file(folder, "a.csv", "a,b,c,d,e", "1,0,1,0,0", "1,0,1,1,0", "0,1,0,1,0");
    Path table = folder.resolve("pairs.csv");
    StoredResult result =
        Cli.stored(
            folder.resolve("r.json"),
            "pair-columns",
            file,
            "--matcher=roma",
            "--neighbors=stairway-m",
            "--out=" + table);
    assertThat(result.ints("mateOfColumn")).containsExactly(2, 3, 0, 1, -1);
    assertThat(result.number("weight")).isEqualTo(3);
    assertThat(Files.readAllLines(table))
        .containsExactly("column,mate,columnName,mateName", "0,2,a,c", "1,3,b,d");
  }

  private Path star() {
    String banner = "%%MatrixMarket matrix coordinate pattern general";
    return Cli.file(folder, "star.mtx", banner, "3 4 6", "1 1", "1 2", "2 1", "2 3", "3 1", "3 4");
  }

  private StoredResult partition(Object... arguments) {
    Object[] all = Stream.concat(Stream.of("partition"), Stream.of(arguments)).toArray();
    return Cli.stored(folder.resolve("result.json"), all);
  }
}
