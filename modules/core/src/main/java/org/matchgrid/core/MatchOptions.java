package org.matchgrid.core;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.WarmStart;

/** What {@link Matchings#match} computes. Immutable: each {@code with} method returns a copy. */
public final class MatchOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private @Nullable Objective objective;
  private Method method = Method.AUTO;
  private AuctionOptions auction = AuctionOptions.defaults();
  private boolean symmetric;
  private boolean equilibrate;
  private boolean keepZeros;

  /** Travels to a grid beside the options, in the program. */
  private transient @Nullable WarmStart start;

  private MatchOptions() {}

  /** Returns the defaults: the exact largest product of the entries as they are. */
  public static MatchOptions defaults() {
    return new MatchOptions();
  }

  /** Sets the objective. Unless it is set, it follows from the {@linkplain #withMethod method}. */
  public MatchOptions withObjective(Objective objective) {
    MatchOptions copy = copy();
    copy.objective = objective;
    return copy;
  }

  /**
   * Sets the method. {@link Method#AUTO} and {@link Method#EXACT} suit every objective and prove
   * the optimum. The other weighted methods are for a product or a sum. The rest are for
   * cardinality, which is then the objective unless one is set.
   */
  public MatchOptions withMethod(Method method) {
    MatchOptions copy = copy();
    copy.method = method;
    return copy;
  }

  /**
   * Sets how an auction bids: that of {@link Method#AUCTION}, and the one that finishes an exact
   * solve on a grid when the core would pass its limit.
   */
  public MatchOptions withAuction(AuctionOptions auction) {
    MatchOptions copy = copy();
    copy.auction = auction;
    return copy;
  }

  /**
   * Sets whether to keep a symmetric matrix symmetric. The result then has {@link Matching#pivots},
   * and its row and column factors are equal. A matrix that is not symmetric in magnitude is
   * refused.
   */
  public MatchOptions withSymmetric(boolean symmetric) {
    MatchOptions copy = copy();
    copy.symmetric = symmetric;
    return copy;
  }

  /**
   * Sets whether each row, then each column, is first divided by its largest magnitude. The
   * objective, certificate and scaling are then those of the divided values.
   */
  public MatchOptions withEquilibrate(boolean equilibrate) {
    MatchOptions copy = copy();
    copy.equilibrate = equilibrate;
    return copy;
  }

  /** Sets whether stored zeros may be matched. A product cannot use them. */
  public MatchOptions withKeepZeros(boolean keepZeros) {
    MatchOptions copy = copy();
    copy.keepZeros = keepZeros;
    return copy;
  }

  /**
   * Starts from the pairs and prices of an earlier result for a similar matrix of the same size.
   * That changes the time, and which of several optima comes out, but not an exact objective. The
   * exact method and the auction can start from each other's results, and the cardinality methods
   * from any. The other methods start afresh. A serialised copy of the options has no warm start.
   */
  public MatchOptions withWarmStart(Matching earlier) {
    MatchOptions copy = copy();
    copy.start = WarmStart.of(earlier);
    return copy;
  }

  /** Returns the objective. */
  public Objective objective() {
    if (objective != null) {
      return objective;
    }
    return method.isWeighted() || method == Method.AUTO ? Objective.PRODUCT : Objective.CARDINALITY;
  }

  /**
   * Returns the method, with the default spelled {@code AUTO} for cardinality and else {@code
   * EXACT}.
   */
  public Method method() {
    if (method != Method.AUTO && method != Method.EXACT) {
      return method;
    }
    return objective() == Objective.CARDINALITY ? Method.AUTO : Method.EXACT;
  }

  /** Returns how an auction bids. */
  public AuctionOptions auction() {
    return auction;
  }

  /** Returns whether a symmetric matrix is kept symmetric. */
  public boolean symmetric() {
    return symmetric;
  }

  /** Returns whether rows and columns are first divided by their largest magnitudes. */
  public boolean equilibrate() {
    return equilibrate;
  }

  /** Returns whether stored zeros may be matched. */
  public boolean keepZeros() {
    return keepZeros;
  }

  @Nullable WarmStart start() {
    return start;
  }

  /** Refuses options that contradict each other. */
  void check() {
    if (keepZeros && objective() == Objective.PRODUCT) {
      throw new InputException("a product cannot keep zeros; choose another objective");
    }
    if (symmetric && equilibrate) {
      throw new InputException("equilibrating breaks symmetry; choose one of the two");
    }
    String choices =
        switch (objective()) {
          case PRODUCT, SUM -> method().isWeighted() ? "" : "exact, auction, heavy, half or greedy";
          case BOTTLENECK -> method() == Method.EXACT ? "" : "exact";
          case CARDINALITY ->
              method().isWeighted() ? "auto, graft, push-relabel, pothen-fan or hopcroft-karp" : "";
        };
    if (!choices.isEmpty()) {
      throw new InputException(
          "the method %s is not for the objective %s; choose %s"
              .formatted(spelled(method), spelled(objective()), choices));
    }
  }

  private static String spelled(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private MatchOptions copy() {
    MatchOptions copy = new MatchOptions();
    copy.objective = objective;
    copy.method = method;
    copy.auction = auction;
    copy.symmetric = symmetric;
    copy.equilibrate = equilibrate;
    copy.keepZeros = keepZeros;
    copy.start = start;
    return copy;
  }
}
