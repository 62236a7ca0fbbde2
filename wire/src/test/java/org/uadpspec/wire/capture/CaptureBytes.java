package org.uadpspec.wire.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Spells out capture files field by field, with none of the product's code. */
record CaptureBytes(ByteOrder order) {
  static final CaptureBytes LITTLE = new CaptureBytes(ByteOrder.LITTLE_ENDIAN);
  static final CaptureBytes BIG = new CaptureBytes(ByteOrder.BIG_ENDIAN);

  /** Each field takes the width of its type. */
  byte[] of(Object... fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object field : fields) {
      if (field instanceof Short value) {
        out.writeBytes(ByteBuffer.allocate(2).order(order).putShort(value).array());
      } else if (field instanceof Integer value) {
        out.writeBytes(ByteBuffer.allocate(4).order(order).putInt(value).array());
      } else if (field instanceof Long value) {
        out.writeBytes(ByteBuffer.allocate(8).order(order).putLong(value).array());
      } else {
        out.writeBytes(field instanceof String text ? text.getBytes(UTF_8) : (byte[]) field);
      }
    }
    return out.toByteArray();
  }

  byte[] pcapHeader(int magic, int link) {
    return of(magic, (short) 2, (short) 4, 0, 0, 65_535, link);
  }

  byte[] pcapRecord(int seconds, int fraction, String data) {
    return of(seconds, fraction, data.length(), data.length(), data);
  }

  byte[] block(int type, Object... fields) {
    byte[] body = padded(of(fields));
    return of(type, body.length + 12, body, body.length + 12);
  }

  byte[] option(int code, Object value) {
    byte[] bytes = of(value);
    return of((short) code, (short) bytes.length, padded(bytes));
  }

  byte[] section() {
    return block(0x0a0d0d0a, 0x1a2b3c4d, (short) 1, (short) 0, -1L);
  }

  byte[] description(int link, Object... options) {
    return block(1, (short) link, (short) 0, 0, of(options));
  }

  byte[] packet(int interfaceId, long ticks, String data, Object... options) {
    int length = data.length();
    byte[] head = of(interfaceId, (int) (ticks >>> 32), (int) ticks, length, length);
    return block(6, head, padded(of(data)), of(options));
  }

  private static byte[] padded(byte[] bytes) {
    return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(out)) {
      zip.write(bytes);
    }
    return out.toByteArray();
  }

  /** All that a reader makes of a file. */
  record Read(List<Frame> frames, List<String> notes, boolean cutOff, long packets, long dropped) {
    List<String> texts() {
      return frames.stream().map(frame -> new String(frame.data(), UTF_8)).toList();
    }
  }

  /** Reads as from a slow pipe: a few bytes at a time, and none ever said to be available. */
  static Read read(byte[]... parts) throws CaptureException {
    ByteArrayInputStream pipe =
        new ByteArrayInputStream(LITTLE.of((Object[]) parts)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 7));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (CaptureReader reader = CaptureReader.open(pipe, "input")) {
      List<Frame> frames = new ArrayList<>();
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        frames.add(frame);
      }
      return new Read(
          frames, reader.notes(), reader.cutOff(), reader.packets(), reader.droppedByCapture());
    }
  }
}
