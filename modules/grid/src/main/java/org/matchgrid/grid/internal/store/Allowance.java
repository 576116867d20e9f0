package org.matchgrid.grid.internal.store;

/**
 * The bytes that one load may still write before it asks the members again. It takes only a part of
 * what they have to spare, as other loads and solves may have been told the same. Not thread-safe.
 */
final class Allowance {
  private static final int PARTS = 8;

  private final Store store;
  private final long later;
  private final String what;
  private final Outlook outlook;
  private long left;
  private long written;

  /**
   * Starts with nothing.
   *
   * @param later what must be left on each member when all is written
   * @param what the data, for the message that refuses it
   */
  Allowance(Store store, long later, Outlook outlook, String what) {
    this.outlook = outlook;
    this.store = store;
    this.later = later;
    this.what = what;
  }

  /**
   * Refuses at once a load that is known to put so many bytes on each member, if they cannot fit.
   */
  void expect(long share) {
    left = (share + await(share)) / PARTS;
  }

  /** Returns once any one member could take so many bytes. */
  void spend(long bytes) {
    left -= bytes;
    if (left < 0) {
      left = await(bytes) / PARTS;
    }
    written += bytes;
  }

  private long await(long bytes) {
    return Room.await(store.cluster(), bytes, later, outlook.after(written), what);
  }
}
