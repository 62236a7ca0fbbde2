package org.uadpspec.spec.configuration;

import java.util.StringJoiner;

/** A named bit of a content mask. The constants of an enum are declared from bit 0 up. */
public interface MaskBit {
  int ordinal();

  default int bit() {
    return 1 << ordinal();
  }

  default boolean in(int mask) {
    return (mask & bit()) != 0;
  }

  /** The names of the bits that are set, or "none". */
  static String names(MaskBit[] bits, int mask) {
    StringJoiner names = new StringJoiner(", ").setEmptyValue("none");
    for (MaskBit bit : bits) {
      if (bit.in(mask)) {
        names.add(bit.toString());
      }
    }
    return names.toString();
  }
}
