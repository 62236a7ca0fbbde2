package org.uadpspec.spec.monitoring.oracle;

/** A set of states for each of the last cycles. */
final class History {
  static final int LENGTH = 256;

  private final int[] ring = new int[LENGTH];
  private int newest;

  void add(StateSet states) {
    newest = (newest + 1) % LENGTH;
    ring[newest] = states.bits();
  }

  /** All that the last so many cycles held. */
  StateSet last(int cycles) {
    int bits = 0;
    for (int back = 0; back < Math.min(cycles, LENGTH); back++) {
      bits |= ring[(newest - back + LENGTH) % LENGTH];
    }
    return new StateSet(bits);
  }
}
