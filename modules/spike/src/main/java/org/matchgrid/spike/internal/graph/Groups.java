package org.matchgrid.spike.internal.graph;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The numbers from 0 on, dealt into groups. Group {@code g} has the members from {@code start[g]}
 * up to {@code start[g + 1]}.
 */
public record Groups(int[] start, int[] member) implements Serializable {
  /** Collects the members of each group in ascending order. */
  public static Groups of(int[] groupOfMember, int groups) {
    int[] start = new int[groups + 1];
    for (int group : groupOfMember) {
      start[group]++;
    }
    for (int g = 0; g < groups; g++) {
      start[g + 1] += start[g];
    }
    int[] member = new int[groupOfMember.length];
    for (int m = member.length - 1; m >= 0; m--) {
      member[--start[groupOfMember[m]]] = m;
    }
    return new Groups(start, member);
  }

  /** Returns the number of groups. */
  public int count() {
    return start.length - 1;
  }

  /** Returns a copy of one group. */
  public int[] members(int group) {
    return Arrays.copyOfRange(member, start[group], start[group + 1]);
  }

  /** Returns each member's group. */
  public int[] groupOfMember() {
    int[] group = new int[member.length];
    for (int g = 0; g < count(); g++) {
      for (int k = start[g]; k < start[g + 1]; k++) {
        group[member[k]] = g;
      }
    }
    return group;
  }
}
