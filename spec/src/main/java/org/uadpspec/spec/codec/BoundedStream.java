package org.uadpspec.spec.codec;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A Kaitai stream over a window of a message. Positions count from the start of the message, also
 * in substreams, and no length is allocated before it is known to be there.
 */
final class BoundedStream extends ByteBufferKaitaiStream {
  /** Short messages are common in a fuzzer, and a stack trace costs ten times their parsing. */
  private static final class Underflow extends BufferUnderflowException {
    private static final long serialVersionUID = 1;

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // it changes nothing
    public Throwable fillInStackTrace() {
      return this;
    }
  }

  private static final VarHandle CHAR = view(char[].class);
  private static final VarHandle INT = view(int[].class);
  private static final VarHandle LONG = view(long[].class);

  private final byte[] bytes;
  private final ByteBuffer buffer;

  BoundedStream(byte[] bytes, int from, int to) {
    this(bytes, ByteBuffer.wrap(bytes, from, to - from));
  }

  private BoundedStream(byte[] bytes, ByteBuffer buffer) {
    super(buffer);
    this.bytes = bytes;
    this.buffer = buffer;
  }

  private static VarHandle view(Class<?> type) {
    return MethodHandles.byteArrayViewVarHandle(type, ByteOrder.LITTLE_ENDIAN);
  }

  void window(int from, int to) {
    buffer.limit(to).position(from);
  }

  @Override
  protected byte[] readBytesNotAligned(long length) {
    int from = skip(length);
    return Arrays.copyOfRange(bytes, from, buffer.position());
  }

  @Override
  public KaitaiStream substream(long length) {
    int from = skip(length);
    return new BoundedStream(bytes, from, buffer.position());
  }

  // The commonest reads go straight to the array. The grammar reads no single bits.

  @Override
  public int pos() {
    return buffer.position();
  }

  @Override
  public int readU1() {
    return bytes[skip(1)] & 0xff;
  }

  @Override
  public int readU2le() {
    return (char) CHAR.get(bytes, skip(2));
  }

  @Override
  public int readS4le() {
    return (int) INT.get(bytes, skip(4));
  }

  @Override
  public long readU4le() {
    return Integer.toUnsignedLong(readS4le());
  }

  @Override
  public long readS8le() {
    return (long) LONG.get(bytes, skip(8));
  }

  private int skip(long length) {
    if (length < 0 || length > buffer.remaining()) {
      throw new Underflow();
    }
    int from = buffer.position();
    buffer.position(from + (int) length);
    return from;
  }
}
