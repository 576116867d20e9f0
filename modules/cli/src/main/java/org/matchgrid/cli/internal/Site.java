package org.matchgrid.cli.internal;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;

/** The place where one command's solves run. */
final class Site implements AutoCloseable {
  private final @Nullable Long coreLimit;

  Site(@Nullable Long coreLimit) {
    this.coreLimit = coreLimit;
  }

  /** Returns the options with this site's engine and core limit. */
  RunOptions apply(RunOptions options) {
    return coreLimit == null ? options : options.withCoreLimit(coreLimit);
  }

  boolean isGrid() {
    return false;
  }

  /** Returns the place in words, such as "in this process". */
  String description() {
    return "in this process";
  }

  @Override
  public void close() {}
}
