package org.matchgrid.core.internal.kernel.replica;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/** A member's blocks, and the supersteps that make its {@link Share} of them and free it. */
final class Enrolment {
  private final List<RowBlock> blocks = new ArrayList<>();
  private final Weighting weighting;
  private @Nullable RowBlock first;
  private @Nullable Profile profile;

  private Enrolment(Weighting weighting) {
    this.weighting = weighting;
  }

  /** Finds each member's blocks, and counts their entries. */
  record Enrol(boolean surveyed) implements Superstep<RowBlock, Long> {
    @Override
    public void update(Replica replica) {
      new Dismiss().update(replica);
      replica.remove(Pass.Reader.class);
      replica.put(
          Enrolment.class,
          new Enrolment(surveyed ? Weighting.GAINS : replica.get(Weighting.class)));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A repeated visit has the very same block.
    public Long visit(RowBlock block, Replica replica) {
      RowBlock rows = surveyed ? WeightedRows.Site.of(block, replica).weights() : block;
      Enrolment own = replica.get(Enrolment.class);
      synchronized (own) {
        if (own.blocks.stream().noneMatch(known -> known == rows)) {
          own.blocks.add(rows);
        }
      }
      return (long) block.entries();
    }

    @Override
    public Long merge(Long left, Long right) {
      return left + right;
    }
  }

  /** Makes each member's share afresh, at the first visit. */
  record Load(
      Cover cover,
      double optOut,
      double factor,
      @Nullable Shortlisting shortlisting,
      int mostChanges,
      int threads)
      implements Superstep<RowBlock, Profile> {
    @Override
    public void update(Replica replica) {
      replica.remove(Share.class);
      replica.get(Enrolment.class).first = null;
    }

    @Override
    public boolean isLong() {
      return true;
    }

    @Override
    public boolean needsOneVisit() {
      return true;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // As above.
    public Profile visit(RowBlock block, Replica replica) {
      Enrolment own = replica.get(Enrolment.class);
      synchronized (own) {
        if (own.first == null) {
          own.first = block;
          own.blocks.sort(Comparator.comparingInt(RowBlock::firstRow));
          OwnRows rows = new OwnRows(own.blocks, own.weighting, this);
          Control control = Control.unlimited(threads);
          replica.put(Share.class, new Share(rows, cover, mostChanges, control));
          own.profile = Profile.of(rows.weights, optOut);
        }
        return own.first == block
            ? Objects.requireNonNull(own.profile)
            : Profile.of(RowBuilder.empty(0, 0), 0);
      }
    }

    @Override
    public Profile merge(Profile left, Profile right) {
      return left.and(right);
    }
  }

  /** Frees all that an auctioneer has on the members. */
  record Dismiss() implements Superstep<RowBlock, Boolean> {
    @Override
    public void update(Replica replica) {
      replica.remove(Share.class);
      replica.remove(Enrolment.class);
    }

    @Override
    public boolean needsOneVisit() {
      return true;
    }

    @Override
    public Boolean visit(RowBlock block, Replica replica) {
      return true;
    }

    @Override
    public Boolean merge(Boolean left, Boolean right) {
      return left;
    }
  }
}
