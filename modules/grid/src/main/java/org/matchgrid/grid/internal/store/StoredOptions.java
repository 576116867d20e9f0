package org.matchgrid.grid.internal.store;

import java.util.List;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;

/**
 * The options of a match as a {@link StoredResult} holds them, and under the same rules.
 *
 * @param epsilon NaN unless it was set; likewise the step and the factor
 */
public record StoredOptions(
    String objective,
    String method,
    boolean symmetric,
    boolean equilibrate,
    boolean keepZeros,
    String schedule,
    double tolerance,
    double epsilon,
    double step,
    double factor,
    long maxRounds,
    double matchedShare) {

  static StoredOptions of(MatchOptions options) {
    AuctionOptions auction = options.auction();
    return new StoredOptions(
        options.objective().name(),
        options.method().name(),
        options.symmetric(),
        options.equilibrate(),
        options.keepZeros(),
        auction.schedule().name(),
        auction.tolerance(),
        auction.epsilon().orElse(Double.NaN),
        auction.step().orElse(Double.NaN),
        auction.factor().orElse(Double.NaN),
        auction.maxRounds(),
        auction.matchedShare());
  }

  MatchOptions toOptions() {
    AuctionOptions auction =
        AuctionOptions.defaults()
            .withSchedule(EpsilonSchedule.valueOf(schedule))
            .withTolerance(tolerance)
            .withMaxRounds(maxRounds)
            .withMatchedShare(matchedShare);
    auction = Double.isNaN(epsilon) ? auction : auction.withEpsilon(epsilon);
    auction = Double.isNaN(step) ? auction : auction.withStep(step);
    auction = Double.isNaN(factor) ? auction : auction.withFactor(factor);
    MatchOptions options =
        MatchOptions.defaults()
            .withMethod(Method.valueOf(method))
            .withSymmetric(symmetric)
            .withEquilibrate(equilibrate)
            .withKeepZeros(keepZeros)
            .withAuction(auction);
    return objective.isEmpty() ? options : options.withObjective(Objective.valueOf(objective));
  }

  /** Names the weights and the method: what decides whether one match's prices suit another. */
  String key() {
    return List.of(objective, method, symmetric, equilibrate, keepZeros).toString();
  }
}
