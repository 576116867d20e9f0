package org.matchgrid.io.internal.layout;

/** One way to read the records of a text as a matrix. */
public sealed interface Layout permits TableLayout, ListLayout {
  /** Returns where the data starts. */
  Frame frame();

  /** Returns the reading in a few words. */
  String describe();

  /** Returns the options that choose this reading's columns. */
  String columnOptions();
}
