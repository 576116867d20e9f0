package org.matchgrid.spike.internal.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;
import org.matchgrid.spike.internal.lu.Kernels;

/**
 * Improves a guess at the second eigenvector of {@code L x = lambda M x}, for the Laplacian and the
 * vertex masses of a connected graph. Each step takes the best vector in the span of the guess, its
 * residual and the guess before: Knyazev's LOBPCG with one vector.
 *
 * <p>It works on {@code sqrt(M) x}, which makes the problem an ordinary symmetric one.
 */
final class Fiedler {
  /** A vector that keeps less of its length outside the basis adds only rounding errors. */
  private static final double INDEPENDENT = 1e-7;

  private final double[] rootMass;
  private final double[] diagonal;
  private final RowBlock edges;

  /** The first eigenvector, which every other vector is kept orthogonal to. */
  private final double[] constant;

  Fiedler(RowBlock graph, double[] mass) {
    rootMass = Arrays.stream(mass).map(Math::sqrt).toArray();
    diagonal = Graphs.strengths(graph);
    double[] scaled = new double[graph.entries()];
    for (int v = 0; v < mass.length; v++) {
      diagonal[v] /= mass[v];
      for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
        scaled[e] = graph.value()[e] / (rootMass[v] * rootMass[graph.column()[e]]);
      }
    }
    edges = graph.withValues(scaled);
    constant = rootMass.clone();
    Kernels.scale(constant, 1 / Math.sqrt(Kernels.dot(constant, constant)));
  }

  double[] refine(double[] guess, int steps, Control control) {
    double[] x = new double[guess.length];
    Arrays.setAll(x, v -> guess[v] * rootMass[v]);
    double[] before = new double[x.length];
    double[] latest = x;
    for (int step = 0; step < steps; step++) {
      TimeUp.check(control);
      List<double[]> basis = new ArrayList<>();
      List<double[]> images = new ArrayList<>();
      if (!extend(basis, images, latest)
          || !extend(basis, images, correction(latest, images.get(0)))) {
        break;
      }
      extend(basis, images, before);
      before = latest;
      latest = lowest(basis, images);
    }
    double[] found = latest;
    Arrays.setAll(x, v -> found[v] / rootMass[v]);
    return x;
  }

  /** Returns the residual of a unit vector, preconditioned with the diagonal. */
  private double[] correction(double[] x, double[] image) {
    double value = Kernels.dot(x, image);
    double[] correction = new double[x.length];
    for (int v = 0; v < x.length; v++) {
      correction[v] = (image[v] - value * x[v]) / diagonal[v];
    }
    return correction;
  }

  /** Makes a vector orthonormal to the basis in place and adds it, unless little of it is left. */
  private boolean extend(List<double[]> basis, List<double[]> images, double[] x) {
    double length = Math.sqrt(Kernels.dot(x, x));
    Kernels.add(x, -Kernels.dot(x, constant), constant);
    for (double[] other : basis) {
      Kernels.add(x, -Kernels.dot(x, other), other);
    }
    double left = Math.sqrt(Kernels.dot(x, x));
    if (left > INDEPENDENT * length) {
      Kernels.scale(x, 1 / left);
      double[] image = Kernels.times(edges, x);
      for (int v = 0; v < x.length; v++) {
        image[v] = diagonal[v] * x[v] - image[v];
      }
      basis.add(x);
      images.add(image);
      return true;
    }
    return false;
  }

  /** Returns the vector in the span of the basis with the least Rayleigh quotient. */
  private static double[] lowest(List<double[]> basis, List<double[]> images) {
    int size = basis.size();
    DMatrixRMaj projected = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        projected.set(i, j, Kernels.dot(basis.get(i), images.get(j)));
        projected.set(j, i, projected.get(i, j));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(projected)) {
      return basis.get(0).clone();
    }
    int least = 0;
    for (int k = 1; k < size; k++) {
      least = eigen.getEigenvalue(k).real < eigen.getEigenvalue(least).real ? k : least;
    }
    double[] x = new double[basis.get(0).length];
    for (int k = 0; k < size; k++) {
      Kernels.add(x, eigen.getEigenVector(least).get(k), basis.get(k));
    }
    return x;
  }
}
