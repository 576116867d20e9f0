package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Replica;

/**
 * What a member knows of a {@link GridForest}. Parents are on the side of the roots, and children
 * on the other.
 *
 * @param parents the bits of the vertices that may take children in this superstep
 * @param reached the bits of the children that are in a tree
 * @param mate of each vertex on the children's side
 */
record ForestView(int[] parents, int[] reached, int[] mate) {
  static ForestView blank(int parentSide, int childSide) {
    return new ForestView(Bits.none(parentSide), Bits.none(childSide), Pairs.free(childSide));
  }

  /**
   * What changed in a view since the last superstep, as positions and values in turn.
   *
   * @param first whether the changes apply to a blank view
   */
  record Changes(
      boolean first, int parentSide, int childSide, int[] parents, int[] reached, int[] mate)
      implements Serializable {
    void applyTo(Replica replica) {
      if (first) {
        replica.put(ForestView.class, blank(parentSide, childSide));
      }
      ForestView view = replica.get(ForestView.class);
      apply(parents, view.parents());
      apply(reached, view.reached());
      apply(mate, view.mate());
    }

    private static void apply(int[] changes, int[] vector) {
      for (int k = 0; k < changes.length; k += 2) {
        vector[changes[k]] = changes[k + 1];
      }
    }
  }

  /** Makes this view equal to another, and returns the changes that do the same on a member. */
  Changes catchUp(ForestView now, boolean first, int parentSide) {
    return new Changes(
        first,
        parentSide,
        mate.length,
        catchUp(parents, now.parents),
        catchUp(reached, now.reached),
        catchUp(mate, now.mate));
  }

  private static int[] catchUp(int[] known, int[] now) {
    IntArrayList changes = new IntArrayList();
    for (int k = 0; k < now.length; k++) {
      if (known[k] == now[k]) {
        int same = Arrays.mismatch(known, k, now.length, now, k, now.length);
        if (same < 0) {
          break;
        }
        k += same;
      }
      known[k] = now[k];
      changes.add(k);
      changes.add(now[k]);
    }
    return changes.toIntArray();
  }
}
