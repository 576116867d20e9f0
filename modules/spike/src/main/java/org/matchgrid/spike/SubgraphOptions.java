package org.matchgrid.spike;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/** How {@link DenseSubgraphs#find} searches. Immutable: each {@code with} method returns a copy. */
public final class SubgraphOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private SubgraphMethod method = SubgraphMethod.EVOLUTION;
  private SubgraphMeasure measure = SubgraphMeasure.SCALAR_PRODUCT;
  private int generations = 20_000;

  private SubgraphOptions() {}

  /** Returns the defaults: 20,000 generations of evolution, guided by the scalar product. */
  public static SubgraphOptions defaults() {
    return new SubgraphOptions();
  }

  /** Sets the method. */
  public SubgraphOptions withMethod(SubgraphMethod method) {
    SubgraphOptions copy = copy();
    copy.method = method;
    return copy;
  }

  /** Sets the measure that ranks rows and columns, and that guides the evolution's mutations. */
  public SubgraphOptions withMeasure(SubgraphMeasure measure) {
    SubgraphOptions copy = copy();
    copy.measure = measure;
    return copy;
  }

  /** Sets how many offspring the evolution tries. */
  public SubgraphOptions withGenerations(int generations) {
    if (generations < 0) {
      throw new InputException("the number of generations must be at least 0, not " + generations);
    }
    SubgraphOptions copy = copy();
    copy.generations = generations;
    return copy;
  }

  /** Returns the method. */
  public SubgraphMethod method() {
    return method;
  }

  /** Returns the measure. */
  public SubgraphMeasure measure() {
    return measure;
  }

  /** Returns how many offspring the evolution tries. */
  public int generations() {
    return generations;
  }

  private SubgraphOptions copy() {
    SubgraphOptions copy = new SubgraphOptions();
    copy.method = method;
    copy.measure = measure;
    copy.generations = generations;
    return copy;
  }
}
