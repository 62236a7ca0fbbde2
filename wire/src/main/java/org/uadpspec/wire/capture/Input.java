package org.uadpspec.wire.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A window onto a stream. Offsets count from the first byte that has not been consumed. */
final class Input {
  /** The longest record or block that is held in memory. */
  static final int MAX_RECORD = 16 << 20;

  private final InputStream stream;
  private ByteBuffer window = ByteBuffer.allocate(1 << 16);
  private int start;
  private int end;

  Input(InputStream stream) {
    this.stream = stream;
  }

  void order(ByteOrder order) {
    window.order(order);
  }

  /** Reads until {@code count} bytes are at hand, and returns false if the stream ends first. */
  boolean has(int count) throws IOException {
    while (end - start < count) {
      if (end == window.capacity()) {
        makeRoom();
      }
      int read = stream.read(window.array(), end, window.capacity() - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }

  void require(int count) throws IOException {
    if (!has(count)) {
      throw new EOFException();
    }
  }

  /** Grows only when full, so that a claimed length allocates no more than the input backs. */
  private void makeRoom() {
    byte[] old = window.array();
    if (start == 0) {
      window = ByteBuffer.allocate(2 * old.length).order(window.order());
    }
    System.arraycopy(old, start, window.array(), 0, end - start);
    end -= start;
    start = 0;
  }

  void consume(long count) throws IOException {
    long left = count;
    while (left > end - start) {
      left -= end - start;
      start = end;
      require(1);
    }
    start += (int) left;
  }

  int atHand() {
    return end - start;
  }

  int u8(int offset) {
    return window.get(start + offset) & 0xff;
  }

  int u16(int offset) {
    return window.getShort(start + offset) & 0xffff;
  }

  int i32(int offset) {
    return window.getInt(start + offset);
  }

  long u32(int offset) {
    return Integer.toUnsignedLong(i32(offset));
  }

  long i64(int offset) {
    return window.getLong(start + offset);
  }

  byte[] bytes(int offset, int count) {
    return Arrays.copyOfRange(window.array(), start + offset, start + offset + count);
  }
}
