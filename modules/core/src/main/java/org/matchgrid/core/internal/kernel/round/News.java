package org.matchgrid.core.internal.kernel.round;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Replica;

/** What brings a member's replica of the solution up to date. */
sealed interface News extends Serializable {
  /** Call it once a member. */
  void applyTo(Replica replica);

  /** The solution at the start of a phase, or after a fault. */
  record Whole(Solution solution) implements News {
    @Override
    public void applyTo(Replica replica) {
      replica.put(Solution.class, solution.copy());
    }
  }

  /** The bids that won a round, which are all the prices that it changed. */
  record Won(Bids bids) implements News {
    @Override
    public void applyTo(Replica replica) {
      bids.applyTo(replica.get(Solution.class));
    }
  }

  /** The start of a search, after other news. */
  record Search(News earlier, double epsilon, boolean lowering) implements News {
    @Override
    public void applyTo(Replica replica) {
      earlier.applyTo(replica);
      replica.put(
          Distances.class, Distances.initial(replica.get(Solution.class), epsilon, lowering));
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
      Solution solution = replica.get(Solution.class);
      replica.get(Distances.class).reprice(solution, reach);
      replica.get(Distances.class).conclude(solution, moves);
    }
  }
}
