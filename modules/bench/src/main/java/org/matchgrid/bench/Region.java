package org.matchgrid.bench;

import java.util.Random;

/** Draws the places of orders and couriers in a square of side 100 with 20 towns. */
final class Region {
  static final int ORDERS = 50_000;
  static final int COURIERS = 20_000;
  static final int SEATS = 3;
  static final double LIMIT = 2;

  /** The share of each side that is in the towns; the rest is anywhere. */
  enum Layout {
    UNIFORM(0, 0),
    CLUSTERED(1, 1),
    /** Every town is short of seats, so that one change sends a wave far into the country. */
    UNEVEN(0.9, 0.6);

    private final double orders;
    private final double couriers;

    Layout(double orders, double couriers) {
      this.orders = orders;
      this.couriers = couriers;
    }
  }

  final Random random = new Random(1);
  private final Layout layout;
  private final double[][] towns = new double[20][];

  Region(Layout layout) {
    this.layout = layout;
    for (int k = 0; k < towns.length; k++) {
      towns[k] =
          new double[] {
            random.nextDouble(10, 90), random.nextDouble(10, 90), random.nextDouble(2, 5)
          };
    }
  }

  double[] order() {
    return place(layout.orders);
  }

  double[] courier() {
    return place(layout.couriers);
  }

  /** Returns whether the next change is to an order; every entry is as likely as any other. */
  boolean changesOrder() {
    return random.nextInt(ORDERS + COURIERS) < ORDERS;
  }

  private double[] place(double inTowns) {
    if (random.nextDouble() >= inTowns) {
      return new double[] {random.nextDouble(100), random.nextDouble(100)};
    }
    double[] town = towns[random.nextInt(towns.length)];
    return new double[] {
      random.nextGaussian(town[0], town[2]), random.nextGaussian(town[1], town[2])
    };
  }
}
