package org.matchgrid.core;

/** A matrix that can be streamed, so that no process has to hold all of it. */
@FunctionalInterface
public interface EntrySource {
  /** Calls {@link EntrySink#start} and then sends every entry. */
  void sendTo(EntrySink sink);
}
