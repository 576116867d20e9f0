package org.matchgrid.core.internal.model.live;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree of points that come and go, in which each box knows a bound under its floors.
 *
 * <p>A box that has grown lopsided is built again, as in a scapegoat tree, so the depth stays
 * logarithmic. Boxes shrink only then, so the whole tree is built again once as many points have
 * left as it holds. The bounds fall at once, and rise when a search passes.
 */
final class PointPool implements Pool {
  private static final int LEAF = 16;
  private static final long EMPTY = Long.MAX_VALUE / 2;

  /** A leaf has no halves. */
  static final class Box {
    @Nullable Box parent;
    @Nullable Box lower;
    @Nullable Box upper;
    int axis;
    double cut;
    int size;
    long least = EMPTY;

    /** The least and the greatest coordinate on each axis in turn. */
    double[] extent = {};

    Vertex[] vertices = Vertex.NONE;
    double[] points = {};
    long[] floors = {};
  }

  private final Distances costs;
  private Box root = new Box();
  private int left;

  PointPool(Distances costs) {
    this.costs = costs;
  }

  @Override
  public void add(Vertex vertex) {
    Box box = root;
    while (box.lower != null && box.upper != null) {
      double at = vertex.point[box.axis];
      boolean down = at == box.cut ? box.lower.size < box.upper.size : at < box.cut;
      Box half = down ? box.lower : box.upper;
      if (half.size > LEAF + box.size / 4 * 3) {
        break;
      }
      include(box, vertex);
      box = half;
    }
    if (box.lower == null && box.size > 0 && box.size < LEAF) {
      append(box, vertex);
    } else {
      List<Vertex> vertices = collect(box, new ArrayList<>(box.size + 1));
      vertices.add(vertex);
      build(box, vertices.toArray(Vertex.NONE), 0, vertices.size());
    }
  }

  @Override
  public void remove(Vertex vertex) {
    Box leaf = Objects.requireNonNull(vertex.box);
    int last = leaf.size - 1;
    place(leaf, vertex.slot, leaf.vertices[last]);
    Arrays.fill(leaf.vertices, last, last + 1, null);
    vertex.box = null;
    for (Box box = leaf; box != null; box = box.parent) {
      box.size--;
    }
    if (++left > root.size) {
      Vertex[] vertices = all().toArray(Vertex.NONE);
      root = new Box();
      left = 0;
      if (vertices.length > 0) {
        build(root, vertices, 0, vertices.length);
      }
    }
  }

  @Override
  public void setFloor(Vertex vertex, long floor) {
    vertex.floor = floor;
    Box box = vertex.box;
    if (box != null) {
      box.floors[vertex.slot] = floor;
    }
    for (; box != null && box.least > floor; box = box.parent) {
      box.least = floor;
    }
  }

  @Override
  public int size() {
    return root.size;
  }

  @Override
  public List<Vertex> all() {
    return collect(root, new ArrayList<>(root.size));
  }

  @Override
  public boolean prunes() {
    return true;
  }

  @Override
  public void search(Vertex from, Scale scale, Visitor visitor) {
    if (root.size > 0) {
      search(root, from.point, scale, visitor);
    }
  }

  private void search(Box box, double[] point, Scale scale, Visitor visitor) {
    Box lower = box.lower;
    Box upper = box.upper;
    if (lower == null || upper == null) {
      scan(box, point, scale, visitor);
      return;
    }
    long below = least(lower, point, scale);
    long above = least(upper, point, scale);
    long first = Math.min(below, above);
    long second = Math.max(below, above);
    if (first < EMPTY && visitor.admits(first)) {
      search(below <= above ? lower : upper, point, scale, visitor);
      if (second < EMPTY && visitor.admits(second)) {
        search(below <= above ? upper : lower, point, scale, visitor);
      }
    }
    box.least = Math.min(lower.least, upper.least);
  }

  private long least(Box box, double[] point, Scale scale) {
    double[] extent = box.extent;
    double square = 0;
    for (int axis = 0; axis < point.length; axis++) {
      double below = extent[2 * axis] - point[axis];
      double above = point[axis] - extent[2 * axis + 1];
      double outside = below > above ? below : above;
      double d = (outside + Math.abs(outside)) / 2;
      square += d * d;
    }
    double cost = costs.ofSquare(square);
    return cost < Double.POSITIVE_INFINITY ? scale.coarseDistance(cost) + box.least : EMPTY;
  }

  private void scan(Box leaf, double[] point, Scale scale, Visitor visitor) {
    long least = EMPTY;
    for (int k = 0; k < leaf.size; k++) {
      double cost = costs.ofSquare(Distances.square(point, leaf.points, k * point.length));
      if (cost < Double.POSITIVE_INFINITY) {
        long coarse = scale.coarseDistance(cost);
        if (visitor.admits(coarse + leaf.floors[k])) {
          visitor.visit(leaf.vertices[k], cost, coarse);
        }
      }
      least = Math.min(least, leaf.floors[k]);
    }
    leaf.least = least;
  }

  private static List<Vertex> collect(Box box, List<Vertex> into) {
    if (box.lower != null && box.upper != null) {
      return collect(box.upper, collect(box.lower, into));
    }
    into.addAll(Arrays.asList(box.vertices).subList(0, box.size));
    return into;
  }

  private static void build(Box box, Vertex[] vertices, int from, int to) {
    int dimension = vertices[from].point.length;
    boolean leaf = to - from <= LEAF;
    box.size = 0;
    box.least = EMPTY;
    box.extent = new double[2 * dimension];
    Arrays.setAll(box.extent, k -> vertices[from].point[k / 2]);
    box.vertices = leaf ? new Vertex[LEAF] : Vertex.NONE;
    box.points = new double[leaf ? LEAF * dimension : 0];
    box.floors = new long[box.vertices.length];
    box.lower = null;
    box.upper = null;
    for (int k = from; k < to; k++) {
      if (leaf) {
        append(box, vertices[k]);
      } else {
        include(box, vertices[k]);
      }
    }
    if (!leaf) {
      int axis = widestAxis(box.extent);
      int middle = (from + to) >>> 1;
      ObjectArrays.quickSort(
          vertices, from, to, (a, b) -> Double.compare(a.point[axis], b.point[axis]));
      box.axis = axis;
      box.cut = vertices[middle].point[axis];
      box.lower = half(box, vertices, from, middle);
      box.upper = half(box, vertices, middle, to);
    }
  }

  private static Box half(Box parent, Vertex[] vertices, int from, int to) {
    Box half = new Box();
    half.parent = parent;
    build(half, vertices, from, to);
    return half;
  }

  private static int widestAxis(double[] extent) {
    int widest = 0;
    for (int at = 2; at < extent.length; at += 2) {
      if (extent[at + 1] - extent[at] > extent[widest + 1] - extent[widest]) {
        widest = at;
      }
    }
    return widest / 2;
  }

  private static void include(Box box, Vertex vertex) {
    for (int axis = 0; axis < vertex.point.length; axis++) {
      box.extent[2 * axis] = Math.min(box.extent[2 * axis], vertex.point[axis]);
      box.extent[2 * axis + 1] = Math.max(box.extent[2 * axis + 1], vertex.point[axis]);
    }
    box.least = Math.min(box.least, vertex.floor);
    box.size++;
  }

  private static void append(Box leaf, Vertex vertex) {
    place(leaf, leaf.size, vertex);
    include(leaf, vertex);
  }

  private static void place(Box leaf, int slot, Vertex vertex) {
    int dimension = vertex.point.length;
    System.arraycopy(vertex.point, 0, leaf.points, slot * dimension, dimension);
    leaf.vertices[slot] = vertex;
    leaf.floors[slot] = vertex.floor;
    vertex.box = leaf;
    vertex.slot = slot;
  }
}
