package org.matchgrid.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Random;
import java.util.Scanner;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.testing.SharedData;

class ProteinNetworksTest {
  @ParameterizedTest
  @CsvSource({"syeast0, 0.77, 0.99", "syeast05, 0.77, 0.99", "syeast25, 0.5, 0.95"})
  void yeastFindsItselfAmongAddedEdges(String noisy, double nodes, double edges)
      throws IOException {
    Network second = Networks.shuffled(read(noisy), 0, new Random(1));
    Alignment alignment =
        Alignments.align(read("syeast0"), second, AlignOptions.defaults().withPasses(1));
    assertThat(Networks.correctness(alignment)).isGreaterThan(nodes);
    assertThat(alignment.similarityRate()).isGreaterThan(edges);
  }

  private static Network read(String name) throws IOException {
    Network.Builder builder = Network.builder();
    try (InputStream file =
            Files.newInputStream(SharedData.path("data/networks/" + name + ".el.gz"));
        Scanner words = new Scanner(new GZIPInputStream(file), StandardCharsets.UTF_8)) {
      while (words.hasNext()) {
        builder.addEdge(words.next(), words.next());
      }
    }
    return builder.build();
  }
}
