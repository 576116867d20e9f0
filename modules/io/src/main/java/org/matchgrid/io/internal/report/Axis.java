package org.matchgrid.io.internal.report;

/** A range that starts and ends at round numbers, with a few ticks at equal steps. */
record Axis(double low, double step, int steps) {
  private static final int WANTED_STEPS = 6;

  /** Returns an axis over two finite values; a whole one has its ticks on whole numbers. */
  static Axis over(double least, double greatest, boolean whole) {
    double rough = greatest / WANTED_STEPS - least / WANTED_STEPS;
    if (rough <= Math.max(1e-300, 1e-12 * Math.abs(greatest))) {
      rough = Math.abs(greatest) > 1e-300 ? Math.abs(greatest) / WANTED_STEPS : 1;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
    step = whole ? Math.max(1, step) : step;
    double first = Math.floor(least / step);
    return new Axis(first * step, step, (int) Math.max(1, Math.ceil(greatest / step) - first));
  }

  double tick(int index) {
    return Math.rint(low / step + index) * step;
  }

  /** Returns how far along a value lies, from 0 to 1. */
  double share(double value) {
    return (value / step - low / step) / steps;
  }
}
