package org.matchgrid.partition;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;

/**
 * What {@link Partitions#partition} computes. Immutable: each {@code with} method returns a copy.
 */
public final class PartitionOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_PARTS = 1 << 24;

  private int parts = 2;
  private double imbalance = 0.03;
  private boolean relaxBalance;
  private PartitionModel model = PartitionModel.ROW_NET;
  private int tries = 1;
  private PairingOptions coarsening = PairingOptions.defaults();
  private int @Nullable [] vertexWeights;
  private int @Nullable [] netWeights;

  private PartitionOptions() {}

  /** Returns the defaults: the columns in two parts, with imbalance 0.03, in one try. */
  public static PartitionOptions defaults() {
    return new PartitionOptions();
  }

  /** Sets the number of parts, from 1 to 2<sup>24</sup>. */
  public PartitionOptions withParts(int parts) {
    if (parts < 1 || parts > MOST_PARTS) {
      throw new InputException(
          "the number of parts must be from 1 to " + MOST_PARTS + ", not " + parts);
    }
    PartitionOptions copy = copy();
    copy.parts = parts;
    return copy;
  }

  /** Sets the balance limit: no part may weigh more than {@code 1 + imbalance} times the mean. */
  public PartitionOptions withImbalance(double imbalance) {
    if (!Double.isFinite(imbalance) || imbalance < 0) {
      throw new InputException("the imbalance must be finite and at least 0, not " + imbalance);
    }
    PartitionOptions copy = copy();
    copy.imbalance = imbalance;
    return copy;
  }

  /**
   * Sets whether a balance limit that cannot be met is raised, to what packing the heaviest
   * vertices first achieves. Otherwise it is an error.
   */
  public PartitionOptions withRelaxBalance(boolean relaxBalance) {
    PartitionOptions copy = copy();
    copy.relaxBalance = relaxBalance;
    return copy;
  }

  /** Sets what the vertices and nets are. */
  public PartitionOptions withModel(PartitionModel model) {
    PartitionOptions copy = copy();
    copy.model = model;
    return copy;
  }

  /** Sets the number of independent tries, at least 1, of which the best is kept. */
  public PartitionOptions withTries(int tries) {
    if (tries < 1) {
      throw new InputException("the number of tries must be at least 1, not " + tries);
    }
    PartitionOptions copy = copy();
    copy.tries = tries;
    return copy;
  }

  /** Sets how vertices are paired for merging. */
  public PartitionOptions withCoarsening(PairingOptions coarsening) {
    PartitionOptions copy = copy();
    copy.coarsening = coarsening;
    return copy;
  }

  /** Sets a weight of at least 0 for each vertex. By default a vertex weighs its entries. */
  public PartitionOptions withVertexWeights(int[] weights) {
    PartitionOptions copy = copy();
    copy.vertexWeights = checked(weights, "vertex");
    return copy;
  }

  /** Sets a weight of at least 0 for each net. By default each weighs 1. */
  public PartitionOptions withNetWeights(int[] weights) {
    PartitionOptions copy = copy();
    copy.netWeights = checked(weights, "net");
    return copy;
  }

  /** Returns the number of parts. */
  public int parts() {
    return parts;
  }

  /** Returns by what share a part may exceed the mean weight. */
  public double imbalance() {
    return imbalance;
  }

  /** Returns whether a balance limit that cannot be met is raised. */
  public boolean relaxBalance() {
    return relaxBalance;
  }

  /** Returns what the vertices and nets are. */
  public PartitionModel model() {
    return model;
  }

  /** Returns the number of tries. */
  public int tries() {
    return tries;
  }

  /** Returns how vertices are paired for merging. */
  public PairingOptions coarsening() {
    return coarsening;
  }

  /** Returns the vertex weights, if they were set. */
  public Optional<int[]> vertexWeights() {
    return Optional.ofNullable(vertexWeights).map(int[]::clone);
  }

  /** Returns the net weights, if they were set. */
  public Optional<int[]> netWeights() {
    return Optional.ofNullable(netWeights).map(int[]::clone);
  }

  private static int[] checked(int[] weights, String owner) {
    int[] copy = weights.clone();
    for (int k = 0; k < copy.length; k++) {
      if (copy[k] < 0) {
        throw new InputException(owner + " " + k + " has the negative weight " + copy[k]);
      }
    }
    return copy;
  }

  private PartitionOptions copy() {
    PartitionOptions copy = new PartitionOptions();
    copy.parts = parts;
    copy.imbalance = imbalance;
    copy.relaxBalance = relaxBalance;
    copy.model = model;
    copy.tries = tries;
    copy.coarsening = coarsening;
    copy.vertexWeights = vertexWeights;
    copy.netWeights = netWeights;
    return copy;
  }
}
