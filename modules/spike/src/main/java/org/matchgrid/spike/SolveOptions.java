package org.matchgrid.spike;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/** How {@link LinearSystems} solves. Immutable: each {@code with} method returns a copy. */
public final class SolveOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private int parts = 4;
  private double tolerance = 1e-8;
  private int maxIterations = 1000;
  private boolean matching = true;
  private boolean scaling = true;
  private Ordering ordering = Ordering.AUTO;
  private int couplingSize = 200;
  private boolean denseSubgraphs = true;
  private SubgraphOptions subgraphOptions = SubgraphOptions.defaults().withGenerations(2000);
  private ReducedSolver reducedSolver = ReducedSolver.DIRECT;

  private SolveOptions() {}

  /** Returns the defaults: four parts, every reordering step, and a tolerance of 1e-8. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /**
   * Sets the number of diagonal blocks; a small system may get fewer. One block makes a direct
   * solver. More are quicker to factor, and need more iterations.
   */
  public SolveOptions withParts(int parts) {
    if (parts < 1) {
      throw new InputException("the number of parts must be at least 1, not " + parts);
    }
    SolveOptions copy = copy();
    copy.parts = parts;
    return copy;
  }

  /** Sets the relative residual, in the 2-norm and of the original system, that is wanted. */
  public SolveOptions withTolerance(double tolerance) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw new InputException("the tolerance must be above 0 and below 1, not " + tolerance);
    }
    SolveOptions copy = copy();
    copy.tolerance = tolerance;
    return copy;
  }

  /** Sets the most iterations of the outer BiCGSTAB for one right-hand side. */
  public SolveOptions withMaxIterations(int maxIterations) {
    if (maxIterations < 0) {
      throw new InputException("the most iterations must be at least 0, not " + maxIterations);
    }
    SolveOptions copy = copy();
    copy.maxIterations = maxIterations;
    return copy;
  }

  /** Sets whether the matching with the largest product is put on the diagonal. */
  public SolveOptions withMatching(boolean matching) {
    SolveOptions copy = copy();
    copy.matching = matching;
    return copy;
  }

  /** Sets whether that matching's entries are scaled to 1, and all others to at most 1. */
  public SolveOptions withScaling(boolean scaling) {
    SolveOptions copy = copy();
    copy.scaling = scaling;
    return copy;
  }

  /** Sets how the unknowns are dealt into blocks. */
  public SolveOptions withOrdering(Ordering ordering) {
    SolveOptions copy = copy();
    copy.ordering = ordering;
    return copy;
  }

  /** Sets the most rows and columns of a coupling block. With 0 the blocks are not coupled. */
  public SolveOptions withCouplingSize(int couplingSize) {
    if (couplingSize < 0) {
      throw new InputException("the coupling size must be at least 0, not " + couplingSize);
    }
    SolveOptions copy = copy();
    copy.couplingSize = couplingSize;
    return copy;
  }

  /**
   * Sets whether the coupling blocks are heavy submatrices. If not, they are the corners between
   * neighbouring blocks as the ordering left them.
   */
  public SolveOptions withDenseSubgraphs(boolean denseSubgraphs) {
    SolveOptions copy = copy();
    copy.denseSubgraphs = denseSubgraphs;
    return copy;
  }

  /** Sets how those submatrices are searched for; by default, with 2,000 generations. */
  public SolveOptions withSubgraphOptions(SubgraphOptions subgraphOptions) {
    SolveOptions copy = copy();
    copy.subgraphOptions = subgraphOptions;
    return copy;
  }

  /** Sets how the system that joins the blocks is solved. */
  public SolveOptions withReducedSolver(ReducedSolver reducedSolver) {
    SolveOptions copy = copy();
    copy.reducedSolver = reducedSolver;
    return copy;
  }

  /** Returns the number of diagonal blocks. */
  public int parts() {
    return parts;
  }

  /** Returns the relative residual that is wanted. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the most iterations for one right-hand side. */
  public int maxIterations() {
    return maxIterations;
  }

  /** Returns whether a matching is put on the diagonal. */
  public boolean matching() {
    return matching;
  }

  /** Returns whether the matrix is scaled. */
  public boolean scaling() {
    return scaling;
  }

  /** Returns how the unknowns are dealt into blocks. */
  public Ordering ordering() {
    return ordering;
  }

  /** Returns the most rows and columns of a coupling block. */
  public int couplingSize() {
    return couplingSize;
  }

  /** Returns whether the coupling blocks are heavy submatrices. */
  public boolean denseSubgraphs() {
    return denseSubgraphs;
  }

  /** Returns how the coupling blocks are searched for. */
  public SubgraphOptions subgraphOptions() {
    return subgraphOptions;
  }

  /** Returns how the system that joins the blocks is solved. */
  public ReducedSolver reducedSolver() {
    return reducedSolver;
  }

  private SolveOptions copy() {
    SolveOptions copy = new SolveOptions();
    copy.parts = parts;
    copy.tolerance = tolerance;
    copy.maxIterations = maxIterations;
    copy.matching = matching;
    copy.scaling = scaling;
    copy.ordering = ordering;
    copy.couplingSize = couplingSize;
    copy.denseSubgraphs = denseSubgraphs;
    copy.subgraphOptions = subgraphOptions;
    copy.reducedSolver = reducedSolver;
    return copy;
  }
}
