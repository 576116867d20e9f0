package org.matchgrid.io.internal.layout;

/**
 * Whether a file's structure allows a reading. Evidence is counted in bits: a pattern that chance
 * leaves in one plain table of 64 counts 6.
 */
enum Odds {
  /** The reading has nothing for it that chance does not often give. */
  NO,
  /** Both the reading and its rival are allowed. */
  MAYBE,
  /** The rival would be too great a coincidence. */
  YES;

  /** The evidence from which a reading is allowed. */
  static final double ALLOWED = 6;

  /** The evidence from which its rival is not. */
  static final double SURE = 12;

  static Odds of(double bits) {
    return bits >= SURE ? YES : bits >= ALLOWED ? MAYBE : NO;
  }

  static Odds of(boolean holds) {
    return holds ? YES : NO;
  }

  /** Returns these odds, for evidence that can raise a doubt but never settle one. */
  Odds unsure() {
    return this == YES ? MAYBE : this;
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** Returns the evidence in so many things being in order. */
  static double ofOrder(int things) {
    double bits = 0;
    for (int k = 2; k <= things; k++) {
      bits += log2(k);
    }
    return bits;
  }
}
