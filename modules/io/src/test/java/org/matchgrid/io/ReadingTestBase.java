package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.InputException;

/** Saves a text or bytes in a folder and reads it. */
abstract class ReadingTestBase {
  static final ReadOptions MATRIX = ReadOptions.defaults();
  static final ReadOptions COSTS = MATRIX.withPurpose(Purpose.COSTS);
  static final ReadOptions NETWORK = MATRIX.withPurpose(Purpose.NETWORK);

  @TempDir Path folder;

  Path save(String name, Object content) {
    return Fixtures.write(
        folder.resolve(name),
        content instanceof byte[] bytes ? bytes : Fixtures.utf8((String) content));
  }

  MatrixFile read(String name, Object content, ReadOptions options) {
    return MatrixFiles.read(save(name, content), options);
  }

  void assertReads(String name, Object content, ReadOptions options, String entries) {
    assertThat(Fixtures.entries(read(name, content, options))).isEqualTo(entries);
  }

  void assertRefused(String name, Object content, ReadOptions options, String... parts) {
    assertThatThrownBy(() -> read(name, content, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }
}
