package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.io.internal.report.StoredResult;

class AlignCommandTest {
  @TempDir Path folder;

  @Test
  void storesPairsMeasuresAndSubgraphsOfUntidyNetworks() throws IOException {
    Path first = Cli.file(folder, "a.el", "a b", "b a", "b c", "c a", "c c", "d e", "f f", "g g");
    Path second = Cli.file(folder, "b.el", "v w", "x y", "y z", "z x");
    Path json = folder.resolve("r.json");
    Path matrix = folder.resolve("r.mtx");
    StoredResult result = Cli.stored(json, "align", first, second, "--out", matrix);
    assertThat(result.number("matched")).isEqualTo(5);
    assertThat(result.number("conservedEdges")).isEqualTo(4);
    assertThat(result.number("similarityRate")).isEqualTo(1);
    assertThat(result.number("s3")).isEqualTo(1);
    assertThat(result.flag("similarityOptimal")).isTrue();
    assertThat(result.objects("commonSubgraphs"))
        .extracting(piece -> piece.number("edges"))
        .containsExactly(3.0, 1.0);
    assertThat(Files.readString(json)).containsPattern("\\[\\s*\"d\",\\s*\"[vw]\"\\s*]");
    assertThat(Files.readAllLines(matrix)).contains("7 7 8");
  }

  @Test
  void priorIsReadByNameAndUnknownNodesAreCounted() throws IOException {
    Path first = Cli.file(folder, "a.el", "a b", "b c");
    Path second = Cli.file(folder, "b.el", "x y", "y z");
    Path prior = Cli.file(folder, "p.csv", "q,x,9", "c,x,5");
    assertThat(pairs(first, second, prior)).containsExactly("a,z", "b,y", "c,x");
    assertThat(Cli.run("align", first, second, "--prior", prior).out()).contains("skipped 1");
  }

  @Test
  void numbersInAPriorAreNamesWhereTheNetworksHaveNames() throws IOException {
    Path first = Cli.file(folder, "a.el", "2 3", "3 4");
    Path second = Cli.file(folder, "b.el", "2 3", "3 5");
    Path prior = Cli.file(folder, "p.txt", "2 5 0.5", "3 3 0.5");
    assertThat(pairs(first, second, prior)).containsExactly("2,5", "3,3", "4,2");
    Path likeIndices = Cli.file(folder, "q.txt", "1 1 0.1", "2 2 0.5", "3 3 0.5", "4 1 0.1");
    assertThat(pairs(first, second, likeIndices)).containsExactly("2,2", "3,3", "4,5");
  }

  @Test
  void aPipedPriorWithNumbersAsNamesIsRead() throws IOException {
    Path network = Cli.file(folder, "a.el", "2 3", "3 4");
    InputStream terminal = System.in;
    System.setIn(new ByteArrayInputStream("2 4 0.5\n3 3 0.5\n".getBytes(StandardCharsets.UTF_8)));
    try {
      assertThat(pairs(network, network, Path.of("-"))).containsExactly("2,4", "3,3", "4,2");
    } finally {
      System.setIn(terminal);
    }
  }

  @Test
  void matricesWithoutNamesGoByPosition() throws IOException {
    String banner = "%%MatrixMarket matrix coordinate real general";
    Path path = Cli.file(folder, "a.mtx", banner, "3 3 2", "1 2 1", "2 3 1");
    Path prior = Cli.file(folder, "p.mtx", banner, "3 3 1", "1 3 2");
    assertThat(pairs(path, path, prior)).containsExactly("0,2", "1,1", "2,0");
    assertRefused(path, Cli.file(folder, "q.mtx", banner, "2 3 1", "1 3 2"), "2 rows");
  }

  @Test
  void unusablePriorIsRefusedWithItsFile() {
    Path network = Cli.file(folder, "a.el", "a b", "b c");
    assertRefused(network, Cli.file(folder, "n.csv", "a,b,-1", "b,c,2"), "row a, column b");
    assertRefused(network, Cli.file(folder, "o.csv", "x,y,1", "y,z,1"), "no positive score");
  }

  private static void assertRefused(Path network, Path prior, String reason) {
    Cli done = Cli.run("align", network, network, "--prior", prior);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains(prior.toString(), reason).hasLineCount(1);
  }

  private List<String> pairs(Path first, Path second, Path prior) throws IOException {
    Path csv = folder.resolve("pairs.csv");
    Cli done = Cli.run("align", first, second, "--prior", prior, "--out", csv);
    assertThat(done.status()).as(done.err()).isZero();
    return Files.readAllLines(csv).stream().skip(1).toList();
  }
}
