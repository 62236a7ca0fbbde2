package org.uadpspec.conformance.rules;

/** Writes flags the way the standard's tables do. */
final class Hex {
  private Hex() {}

  static String ofByte(int value) {
    return "0x%02x".formatted(value & 0xff);
  }
}
