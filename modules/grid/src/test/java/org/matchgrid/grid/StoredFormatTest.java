package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.matrix.CompressedMatrix;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.grid.internal.cluster.Wire;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Memory;

/** What a release keeps in a cluster. Later releases must open it, so never rewrite the files. */
class StoredFormatTest {
  private static <T> T read(String name, Class<T> type) throws IOException {
    try (InputStream in = StoredFormatTest.class.getResourceAsStream("/stored-v1/" + name)) {
      return Wire.read(in.readAllBytes(), type);
    }
  }

  @Test
  void opensAMatrixOfFormatOne() throws IOException {
    Manifest manifest = read("manifest.bin", Manifest.class);
    assertThat(manifest.entries()).isEqualTo(3);
    assertThat(manifest.slots().get(0).item()).isEqualTo("block 0");
    assertThat(read("block.bin", RowBlock.class).value()).containsExactly(1, 4, 3);
    assertThat(read("labels.bin", Labels.class).columns()).containsExactly("x", "y");
    assertThat(read("prices.bin", Memory.Recalled.class).start().columnOfRow())
        .containsExactly(1, 0);
  }

  @Test
  void opensAJobResultOfFormatOne() throws IOException {
    SparseMatrix matrix = CompressedMatrix.of(read("block.bin", RowBlock.class));
    JobResult result = read("result.bin", JobResult.class);
    assertThat(Verifier.verify(matrix, result.options(), result.matching()).proved()).isTrue();
  }
}
