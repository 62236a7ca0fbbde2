package org.uadpspec.conformance.rules;

/** The mean of some waits, less the one that a stall may have stretched. */
final class Mean {
  private long count;
  private long total;
  private long largest;

  void add(long wait) {
    count++;
    total += wait;
    largest = Math.max(largest, wait);
  }

  long withoutLargest() {
    return count < 2 ? 0 : (total - largest) / (count - 1);
  }
}
