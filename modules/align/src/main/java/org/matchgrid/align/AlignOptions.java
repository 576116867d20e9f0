package org.matchgrid.align;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;

/** What {@link Alignments#align} computes. Immutable: each {@code with} method returns a copy. */
public final class AlignOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_ITERATIONS = 200;
  private static final int MOST_COMPONENTS = 50;

  private double alpha = 0.8;
  private int iterations = 20;
  private @Nullable SparseMatrix prior;
  private int priorComponents = 5;
  private double gap = -1;
  private boolean refine = true;
  private int passes = 4;

  private AlignOptions() {}

  /** Returns the defaults: alpha 0.8, 20 iterations, a uniform prior, and refinement. */
  public static AlignOptions defaults() {
    return new AlignOptions();
  }

  /** Sets how much the edges count against the prior: from 0, not at all, to 1, alone. */
  public AlignOptions withAlpha(double alpha) {
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new InputException("alpha must be from 0 to 1, not " + alpha);
    }
    AlignOptions copy = copy();
    copy.alpha = alpha;
    return copy;
  }

  /** Sets how many steps similarity spreads along the edges, from 0 to 200. */
  public AlignOptions withIterations(int iterations) {
    AlignOptions copy = copy();
    copy.iterations = within("iterations", iterations, 0, MOST_ITERATIONS);
    return copy;
  }

  /**
   * Sets what is known beforehand, such as sequence similarity. The matrix has a row for each node
   * of the first network and a column for each node of the second. Higher scores mean more alike,
   * none may be negative, an absent one is 0, and their scale does not matter.
   */
  public AlignOptions withPrior(EntrySource scores) {
    AlignOptions copy = copy();
    copy.prior = SparseMatrix.from(scores);
    return copy;
  }

  /**
   * Sets how many singular components of the prior enter the similarity, from 1 to 50; the default
   * is 5. Refinement uses the whole prior.
   */
  public AlignOptions withPriorComponents(int components) {
    AlignOptions copy = copy();
    copy.priorComponents = within("prior components", components, 1, MOST_COMPONENTS);
    return copy;
  }

  /**
   * Sets the share of the total similarity by which its matching may miss the optimum; 0 asks for a
   * proved optimum. By default small inputs get that, and large ones a small gap.
   */
  public AlignOptions withGap(double gap) {
    if (!(gap >= 0 && gap <= 1)) {
      throw new InputException("the gap must be from 0 to 1, not " + gap);
    }
    AlignOptions copy = copy();
    copy.gap = gap;
    return copy;
  }

  /** Sets whether the matching of the similarity is then changed to conserve more edges. */
  public AlignOptions withRefine(boolean refine) {
    AlignOptions copy = copy();
    copy.refine = refine;
    return copy;
  }

  /**
   * Sets the most passes of refinement, from 1 to 20; the default is 4. Each pass searches twice as
   * long as the one before, and one that gains almost nothing is the last.
   */
  public AlignOptions withPasses(int passes) {
    AlignOptions copy = copy();
    copy.passes = within("passes", passes, 1, 20);
    return copy;
  }

  /** Returns how much the edges count against the prior. */
  public double alpha() {
    return alpha;
  }

  /** Returns how many steps similarity spreads. */
  public int iterations() {
    return iterations;
  }

  /** Returns the prior scores, or nothing for a uniform prior. */
  public Optional<SparseMatrix> prior() {
    return Optional.ofNullable(prior);
  }

  /** Returns how many singular components of the prior enter the similarity. */
  public int priorComponents() {
    return priorComponents;
  }

  /** Returns the gap, if one was set. */
  public OptionalDouble gap() {
    return gap < 0 ? OptionalDouble.empty() : OptionalDouble.of(gap);
  }

  /** Returns whether the matching of the similarity is refined. */
  public boolean refine() {
    return refine;
  }

  /** Returns the most passes of refinement. */
  public int passes() {
    return passes;
  }

  private static int within(String what, int count, int least, int most) {
    if (count < least || count > most) {
      throw new InputException(
          "the number of " + what + " must be from " + least + " to " + most + ", not " + count);
    }
    return count;
  }

  private AlignOptions copy() {
    AlignOptions copy = new AlignOptions();
    copy.alpha = alpha;
    copy.iterations = iterations;
    copy.prior = prior;
    copy.priorComponents = priorComponents;
    copy.gap = gap;
    copy.refine = refine;
    copy.passes = passes;
    return copy;
  }
}
