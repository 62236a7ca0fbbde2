package com.example.axis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** A whole stack for the periodic fixed layout: it publishes the setpoint that it read last. */
public final class Axis {
  private static final long INTERVAL = 10_000_000;
  private static final int LENGTH = 24;
  private static final int KEY_FRAME_FLAGS = 0x1b;
  private static final int KEY_FRAME_AT = 15;

  /** All that is constant in a message: up to its first sequence number. */
  private static final ByteBuffer OWN = header(2234, 100).flip();

  private static final ByteBuffer CONTROLLER = header(4660, 1).flip();

  private final Consumer<byte[]> out;
  private long due;
  private short sent;
  private int received = -1;
  private int position;

  public Axis(Consumer<byte[]> out) {
    this.out = out;
  }

  private static ByteBuffer header(int publisherId, int writerGroupId) {
    return ByteBuffer.allocate(LENGTH)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0xb1) // version 1, PublisherId, GroupHeader, ExtendedFlags1
        .put((byte) 0x01) // a UInt16 PublisherId
        .putShort((short) publisherId)
        .put((byte) 0x0f) // all four members of the GroupHeader
        .putShort((short) writerGroupId)
        .putInt(1) // GroupVersion
        .putShort((short) 1); // NetworkMessageNumber
  }

  /** Takes the setpoint of the controller's key frame, if that is newer than the last. */
  public void receive(byte[] datagram) {
    ByteBuffer in = ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN);
    if (datagram.length < LENGTH
        || !in.slice(0, CONTROLLER.limit()).equals(CONTROLLER)
        || in.get(KEY_FRAME_AT) != KEY_FRAME_FLAGS) {
      return;
    }
    int number = Short.toUnsignedInt(in.getShort(KEY_FRAME_AT + 1));
    if (received < 0 || ((number - received - 1) & 0xffff) < 0x4000) {
      received = number;
      position = in.getInt(KEY_FRAME_AT + 5);
    }
  }

  /** Publishes if that is due at {@code now} nanoseconds, and returns when it is due next. */
  public long cycle(long now) {
    if (due == 0) {
      due = now;
    }
    if (now >= due) {
      out.accept(
          ByteBuffer.allocate(LENGTH)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(OWN.duplicate())
              .putShort(sent)
              .put((byte) KEY_FRAME_FLAGS)
              .putShort(sent++)
              .putShort((short) 0) // status Good
              .putInt(position)
              .array());
      due += ((now - due) / INTERVAL + 1) * INTERVAL;
    }
    return due;
  }

  public long position() {
    return Integer.toUnsignedLong(position);
  }
}
