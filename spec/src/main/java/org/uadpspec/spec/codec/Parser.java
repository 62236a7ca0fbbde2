package org.uadpspec.spec.codec;

import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStream.KaitaiStructError;
import io.kaitai.struct.KaitaiStruct;
import java.nio.BufferUnderflowException;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.Bytes;

/** Runs types of the generated parser over one message, and remembers where. */
final class Parser {
  private final byte[] bytes;
  private final BoundedStream stream;
  private @Nullable Step last;
  private int end;
  private int message = -1;
  private int field = -1;

  /** Stops the reading of one part; the caller decides how to go on. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    private final transient ParseError error;

    Malformed(ParseError error) {
      super(null, null, false, false);
      this.error = error;
    }

    ParseError error() {
      return error;
    }
  }

  Parser(byte[] bytes, int from, int to, @Nullable Step earlier) {
    this.bytes = bytes;
    this.stream = new BoundedStream(bytes, from, to);
    this.end = to;
    this.last = earlier;
  }

  KaitaiStream stream() {
    return stream;
  }

  byte[] bytes() {
    return bytes;
  }

  @Nullable Step steps() {
    return last;
  }

  int position() {
    return stream.pos();
  }

  int end() {
    return end;
  }

  int remaining() {
    return end - position();
  }

  void window(int from, int to) {
    stream.window(from, to);
    end = to;
  }

  /** Says which DataSetMessage is being read; -1 for none. */
  void inMessage(int index) {
    message = index;
    field = -1;
  }

  /** Says which RawData field is being read; -1 for none. */
  void inField(int index) {
    field = index;
  }

  <T extends KaitaiStruct.ReadOnly> T read(T struct, ParseError.Part part) throws Malformed {
    Step step = new Step(last, struct, "", position(), end, message, field);
    last = step;
    try {
      struct._read();
      return struct;
    } catch (BufferUnderflowException | KaitaiStructError e) {
      throw new Malformed(ParseError.inParser(part, bytes, step, e));
    }
  }

  Bytes take(int length, String name, ParseError.Part part) throws Malformed {
    if (length > remaining()) {
      throw malformed(
          part, name, position(), "needs %d bytes, but %d are left", length, remaining());
    }
    return take(length, name);
  }

  private Bytes take(int length, String name) {
    if (length == 0) {
      return Bytes.EMPTY;
    }
    int from = position();
    last = new Step(last, null, name, from, from + length, message, field);
    stream.window(from + length, end);
    return Bytes.of(bytes, from, from + length);
  }

  Bytes rest(String name) {
    return take(remaining(), name);
  }

  boolean restIsZero() {
    for (int i = position(); i < end; i++) {
      if (bytes[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** An error that the grammar alone cannot see. */
  Malformed malformed(
      ParseError.Part part, String name, int offset, String reason, long... numbers) {
    Step place = new Step(null, null, name, offset, offset, message, field);
    return new Malformed(ParseError.at(part, place, reason, numbers));
  }
}
