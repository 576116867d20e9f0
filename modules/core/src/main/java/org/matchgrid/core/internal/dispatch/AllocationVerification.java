package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.AllocationCheck;
import org.matchgrid.core.internal.proof.AllocationCheck.Claimed;
import org.matchgrid.core.internal.proof.AllocationCheck.Result;
import org.matchgrid.core.internal.proof.Fault;
import org.matchgrid.core.internal.proof.Finding;
import org.matchgrid.core.internal.proof.PairWeights;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.Table;

/** Checks an allocation where its input is. The duals of either side may serve as the prices. */
public final class AllocationVerification {
  private final Table table;
  private final Terms terms;
  private final Allotment claim;
  private final Control control;
  private RunCosts gridCosts = RunCosts.NONE;

  private AllocationVerification(Table table, Terms terms, Allotment claim, Control control) {
    this.table = table;
    this.terms = terms;
    this.claim = claim;
    this.control = control;
  }

  /** Returns the verdict, with what it cost. */
  public static Finding check(
      Table table, AssignOptions options, Allocation result, RunOptions run) {
    Terms terms = Terms.of(options, table.rows(), table.columns());
    Control control = new Control(run);
    AllocationVerification check =
        new AllocationVerification(table, terms, (Allotment) result, control);
    String fault = AllocationCheck.form(check.claim, terms, options.bottleneck());
    fault = fault != null ? fault : check.read(Posed.mask(options, table), options.bottleneck());
    String reason = result.optimal() ? "proved optimal" : "valid, not claimed optimal";

    return (fault == null ? Finding.accept(result.optimal(), reason) : Finding.reject(fault))
        .with(Posed.ended(check.gridCosts, control, false));
  }

  private @Nullable String read(Mask mask, boolean bottleneck) {
    boolean turned = Posed.suitsTurning(table, terms, control);
    Flow flow = claim.flow();
    FlowProof proof = claim.proof();
    Posed posed = new Posed(table, mask, terms, turned, control);
    Claimed claimed =
        new Claimed(
            posed.there(flow),
            claim.entries(),
            claim.objective(),
            claim.bound(),
            proof != null,
            bottleneck,
            proof == null || !bottleneck || claim.matched() == 0
                ? Cut.NONE
                : posed.there(proof.better()),
            proof == null || !bottleneck ? Cut.NONE : posed.there(proof.overall()));
    Result found = run(posed, new Check(claimed));
    Mask within = mask;
    if (found.isSound() && bottleneck && proof != null) {
      double sign = terms.goal().sign();
      within = claim.matched() == 0 ? mask : mask.atLeast(sign * claim.objective(), sign);
      found = duals(new Posed(table, within, terms, turned, control), flow);
    }
    if (found.ofDuals()
        && duals(new Posed(table, within, terms, !turned, control), flow).isSound()) {
      return null;
    }
    return found.fault() != null ? found.fault().toString() : found.reason();
  }

  private Result duals(Posed posed, Flow flow) {
    return run(posed, new CheckDuals(posed.there(flow)));
  }

  private Result run(Posed posed, Posed.Task<Result> task) {
    Result result = posed.run(task);
    gridCosts = gridCosts.plus(posed.costs());
    Fault fault = result.fault();
    return fault == null ? result : new Result(posed.back(fault), null, result.ofDuals());
  }

  /** All that one reading can check. */
  private record Check(Claimed claim) implements Posed.Task<Result> {
    @Override
    public Result run(Spread spread, Terms terms) {
      return AllocationCheck.check(spread, terms, claim);
    }
  }

  /** The ranks and duals alone. */
  private record CheckDuals(Flow flow) implements Posed.Task<Result> {
    @Override
    public Result run(Spread spread, Terms terms) {
      return AllocationCheck.gap(spread, terms, flow.with(PairWeights.of(spread, flow.shares())));
    }
  }
}
