package org.matchgrid.core;

import org.matchgrid.core.internal.runtime.LocalEngine;

/**
 * Where a solve runs: in this process, or on the grid that a {@code MatchGrid} stands for. Pass it
 * to {@link RunOptions#withEngine}. Do not implement it.
 */
public interface Engine {
  /** Returns the engine that uses the threads of this process. */
  static Engine inProcess() {
    return LocalEngine.INSTANCE;
  }
}
