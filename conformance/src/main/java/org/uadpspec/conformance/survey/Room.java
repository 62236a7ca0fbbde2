package org.uadpspec.conformance.survey;

/** The memory that a survey may take, in bytes as its parts estimate them. */
final class Room {
  private long left = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 4);

  void take(long bytes) {
    left -= bytes;
  }

  boolean isSpent() {
    return left < 0;
  }
}
