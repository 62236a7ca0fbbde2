package org.uadpspec.spec.codec;

import java.util.Arrays;
import org.uadpspec.spec.value.Bytes;

/** A growing buffer that takes little-endian numbers. */
final class ByteSink {
  private byte[] bytes = new byte[128];
  private int size;

  int size() {
    return size;
  }

  ByteSink number(long value, int width) {
    reserve(width);
    patch(size, value, width);
    size += width;
    return this;
  }

  ByteSink numberIf(boolean present, long value, int width) {
    return present ? number(value, width) : this;
  }

  ByteSink bytes(Bytes content) {
    reserve(content.length());
    content.copyTo(bytes, size);
    size += content.length();
    return this;
  }

  /** Writes over a number that was written before its value was known. */
  void patch(int offset, long value, int width) {
    for (int i = 0; i < width; i++) {
      bytes[offset + i] = (byte) (value >> (8 * i));
    }
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
