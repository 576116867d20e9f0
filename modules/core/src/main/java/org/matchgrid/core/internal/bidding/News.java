package org.matchgrid.core.internal.bidding;

import java.io.Serializable;
import org.matchgrid.core.internal.engine.Replica;

/** What brings a member's replica of the market up to date. */
sealed interface News extends Serializable {
  /** Call it once a member. */
  void applyTo(Replica replica);

  /** The market at the start of a phase, or after a fault. */
  record Whole(Market market) implements News {
    @Override
    public void applyTo(Replica replica) {
      replica.put(Market.class, market.copy());
    }
  }

  /** The bids that won a round, which are all the prices that it changed. */
  record Won(Bids bids) implements News {
    @Override
    public void applyTo(Replica replica) {
      bids.applyTo(replica.get(Market.class));
    }
  }

  /** The start of a search, after other news. */
  record Search(News earlier, double epsilon, boolean lowering) implements News {
    @Override
    public void applyTo(Replica replica) {
      earlier.applyTo(replica);
      replica.put(Distances.class, Distances.initial(replica.get(Market.class), epsilon, lowering));
    }
  }

  /** The paths that the last step of a search shortened. */
  record Paths(Bids paths) implements News {
    @Override
    public void applyTo(Replica replica) {
      replica.get(Distances.class).shorten(paths);
    }
  }

  /** The end of a search. The members work out the new prices from their own distances. */
  record Found(News earlier, double reach, Bids moves) implements News {
    @Override
    public void applyTo(Replica replica) {
      earlier.applyTo(replica);
      Market market = replica.get(Market.class);
      replica.get(Distances.class).reprice(market, reach);
      replica.get(Distances.class).conclude(market, moves);
    }
  }
}
