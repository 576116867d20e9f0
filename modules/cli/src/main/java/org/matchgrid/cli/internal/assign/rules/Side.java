package org.matchgrid.cli.internal.assign.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows or the columns of a problem, as the user knows them.
 *
 * @param noun "row" or "column"
 * @param names empty if the input has none
 * @param margins numbers that the input itself has for each, under their label in lower case
 */
public record Side(String noun, int count, List<String> names, Map<String, double[]> margins) {
  /** Returns a name, or else the noun and a number from 1. */
  public String name(int index) {
    return names.isEmpty() ? noun + " " + (index + 1) : names.get(index);
  }

  /** Returns the indices that bear each name; several rows may have one. */
  public Map<String, IntList> byName() {
    Map<String, IntList> indices = new HashMap<>();
    for (int index = 0; index < names.size(); index++) {
      indices.computeIfAbsent(names.get(index), name -> new IntArrayList(1)).add(index);
    }
    return indices;
  }
}
