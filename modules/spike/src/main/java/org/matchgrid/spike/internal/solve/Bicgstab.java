package org.matchgrid.spike.internal.solve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.internal.lu.Kernels;

/**
 * Van der Vorst's BiCGSTAB, preconditioned from the right, so that the preconditioner may be
 * inexact and the residual is that of the system itself.
 *
 * <p>It runs in cycles. A cycle ends when its recurrence claims convergence, breaks down or stalls.
 * Its best iterate is then judged by a residual that is computed afresh, and the next cycle starts
 * from the best so far, with a random shadow residual. So the answer is never worse than the start.
 */
final class Bicgstab {
  /** A cosine below this counts as a breakdown. */
  private static final double BREAKDOWN = 1e-15;

  /** The least cosine that the smoothing step acts on, after Sleijpen and van der Vorst. */
  private static final double LEAST_COSINE = 0.7;

  /** Iterations without a better residual after which a cycle ends. */
  private static final int PATIENCE = 200;

  /** Cycles in a row that do not halve the residual, after which the solve ends. */
  private static final int IDLE_CYCLES = 5;

  /**
   * A linear system. The operators return new vectors and leave their arguments unchanged.
   *
   * @param error the size of a residual, to be brought down to the tolerance
   */
  record Problem(
      UnaryOperator<double[]> matrix,
      UnaryOperator<double[]> preconditioner,
      double[] rightHandSide,
      ToDoubleFunction<double[]> error) {}

  /**
   * The best iterate so far, from which a solve can also resume.
   *
   * @param history the error at the start and after each iteration
   */
  record Iterate(double[] x, double[] history, int restarts) implements Serializable {
    Iterate(double[] x) {
      this(x, new double[0], 0);
    }
  }

  private final Problem problem;
  private final double tolerance;
  private final int maxIterations;
  private final Control control;
  private final DoubleArrayList history = new DoubleArrayList();
  private int restarts;

  /** The iterate of this cycle with the least error by the recurrence. */
  private double[] candidate = {};

  private double candidateError;
  private int candidateIteration;

  Bicgstab(Problem problem, double tolerance, int maxIterations, Control control) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.control = control;
  }

  /** Iterates, and offers the state to the observer after each iteration. Call it once. */
  Iterate solve(Iterate start, Consumer<Supplier<Iterate>> observer) {
    history.addElements(0, start.history());
    restarts = start.restarts();
    double[] best = start.x();
    double[] residual = residual(best);
    double bestError = problem.error().applyAsDouble(residual);
    if (history.isEmpty()) {
      history.add(bestError);
    }
    SplittableRandom random = new SplittableRandom(control.seed());
    int idle = 0;
    for (int cycle = 0; bestError > tolerance && idle < IDLE_CYCLES && mayGoOn(); cycle++) {
      restarts += cycle == 0 ? 0 : 1;
      double[] shadow = cycle == 0 ? residual : random.doubles(best.length, -1, 1).toArray();
      candidate = best;
      candidateError = bestError;
      candidateIteration = history.size();
      cycle(best.clone(), residual.clone(), shadow, observer);
      double[] reached = residual(candidate);
      double error = problem.error().applyAsDouble(reached);
      idle = error < bestError / 2 ? 0 : idle + 1;
      if (error < bestError) {
        best = candidate;
        residual = reached;
        bestError = error;
      }
    }
    return new Iterate(best, history.toDoubleArray(), restarts);
  }

  private boolean mayGoOn() {
    return history.size() <= maxIterations && !control.shouldStop();
  }

  private double[] residual(double[] x) {
    double[] residual = problem.rightHandSide().clone();
    Kernels.add(residual, -1, problem.matrix().apply(x));
    return residual;
  }

  private void cycle(
      double[] x, double[] r, double[] shadow, Consumer<Supplier<Iterate>> observer) {
    double shadowLength = length(shadow);
    double[] p = r.clone();
    double rho = Kernels.dot(shadow, r);
    while (mayGoOn() && history.size() - candidateIteration < PATIENCE) {
      double[] step = problem.preconditioner().apply(p);
      double[] v = problem.matrix().apply(step);
      double sigma = Kernels.dot(shadow, v);
      if (!isSound(sigma, shadowLength * length(v))) {
        return;
      }
      double alpha = rho / sigma;
      history.add(advance(x, r, alpha, step, v));
      if (candidateError <= tolerance) {
        return;
      }
      step = problem.preconditioner().apply(r);
      double[] t = problem.matrix().apply(step);
      double omega = smoothing(t, r);
      if (!Double.isFinite(omega)) {
        return;
      }
      history.set(history.size() - 1, advance(x, r, omega, step, t));
      observer.accept(() -> new Iterate(candidate, history.toDoubleArray(), restarts));
      double nextRho = Kernels.dot(shadow, r);
      if (candidateError <= tolerance || !isSound(nextRho, shadowLength * length(r))) {
        return;
      }
      Kernels.add(p, -omega, v);
      Kernels.scale(p, nextRho / rho * (alpha / omega));
      Kernels.add(p, 1, r);
      rho = nextRho;
    }
  }

  /** Moves the iterate along a step whose image is known, and returns the new error. */
  private double advance(double[] x, double[] r, double factor, double[] step, double[] image) {
    Kernels.add(x, factor, step);
    Kernels.add(r, -factor, image);
    double error = problem.error().applyAsDouble(r);
    if (error < candidateError) {
      candidate = x.clone();
      candidateError = error;
      candidateIteration = history.size();
    }
    return error;
  }

  /** Returns the factor that minimises the residual, but not one so small that rho loses digits. */
  private static double smoothing(double[] t, double[] r) {
    double imageLength = length(t);
    double residualLength = length(r);
    double cosine = Kernels.dot(t, r) / imageLength / residualLength;
    double limited = Math.copySign(Math.max(LEAST_COSINE, Math.abs(cosine)), cosine);
    return limited * residualLength / imageLength;
  }

  /** Is false for numbers that are not finite, too. */
  private static boolean isSound(double product, double lengths) {
    return Math.abs(product) > BREAKDOWN * lengths;
  }

  static double length(double[] x) {
    return Math.sqrt(Kernels.dot(x, x));
  }
}
