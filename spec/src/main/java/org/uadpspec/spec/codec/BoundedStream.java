package org.uadpspec.spec.codec;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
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

  @Override
  public int readU1() {
    require(1);
    return super.readU1();
  }

  @Override
  public int readU2le() {
    require(2);
    return super.readU2le();
  }

  @Override
  public int readS4le() {
    require(4);
    return super.readS4le();
  }

  @Override
  public long readU4le() {
    require(4);
    return super.readU4le();
  }

  @Override
  public long readS8le() {
    require(8);
    return super.readS8le();
  }

  private void require(long length) {
    if (length < 0 || length > buffer.remaining()) {
      throw new Underflow();
    }
  }

  private int skip(long length) {
    require(length);
    int from = buffer.position();
    buffer.position(from + (int) length);
    return from;
  }
}
