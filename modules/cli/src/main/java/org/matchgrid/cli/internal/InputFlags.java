package org.matchgrid.cli.internal;

import org.jspecify.annotations.Nullable;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import picocli.CommandLine.Option;

/** The options that override what the readers would guess. */
final class InputFlags {
  @Option(names = "--format", description = "The file's format (default: from its content).")
  private @Nullable Format format;

  ReadOptions options(Purpose purpose) {
    ReadOptions options = ReadOptions.defaults().withPurpose(purpose);
    return format == null ? options : options.withFormat(format);
  }
}
