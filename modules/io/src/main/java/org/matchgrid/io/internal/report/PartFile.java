package org.matchgrid.io.internal.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Writes parts as hMETIS and METIS do: line {@code i} holds the part of vertex {@code i}, from 0.
 */
public final class PartFile {
  private PartFile() {}

  /** Checks, before any long work, that the file can be written. It is left as it is. */
  public static void check(Path file) {
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(file, out -> {});
    }
  }

  /** Writes the whole file or nothing. */
  public static void write(Path file, int[] partOfVertex) {
    try (StagedFiles staged = new StagedFiles()) {
      staged.write(
          file,
          out -> {
            for (int part : partOfVertex) {
              out.write((part + "\n").getBytes(StandardCharsets.US_ASCII));
            }
          });
      staged.commit();
    }
  }
}
