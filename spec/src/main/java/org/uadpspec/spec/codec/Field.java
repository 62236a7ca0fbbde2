package org.uadpspec.spec.codec;

import org.jspecify.annotations.Nullable;

/**
 * Where one field stands in a message.
 *
 * @param path the standard's names from the outside in, such as {@code GroupHeader.SequenceNumber}
 * @param number its value, if it is a number
 */
public record Field(String path, int offset, int length, Kind kind, @Nullable Long number) {
  /** What a field does in the format. */
  public enum Kind {
    /** Flags, a mask, a type code or a state. */
    FLAGS,
    COUNT,
    LENGTH,
    /** An offset or an index. */
    POSITION,
    NUMBER,
    BYTES
  }

  public int end() {
    return offset + length;
  }
}
