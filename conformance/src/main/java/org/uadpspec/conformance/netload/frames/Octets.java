package org.uadpspec.conformance.netload.frames;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.uadpspec.wire.framing.Address;

/** Writes the fields of a frame, in network byte order unless told otherwise. */
final class Octets {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Starts with these bytes; spaces part the fields. */
  static Octets of(String hex) {
    return new Octets().hex(hex);
  }

  Octets hex(String hex) {
    return bytes(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  Octets bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Octets text(String text) {
    return bytes(text.getBytes(US_ASCII));
  }

  /** None if {@code count} is below 1. */
  Octets zeros(int count) {
    return bytes(new byte[Math.max(0, count)]);
  }

  Octets u8(int value) {
    out.write(value);
    return this;
  }

  Octets u16(int value) {
    return u8(value >> 8).u8(value);
  }

  Octets littleU16(int value) {
    return u8(value).u8(value >> 8);
  }

  Octets u32(int value) {
    return u16(value >> 16).u16(value);
  }

  Octets mac(Address.Mac mac) {
    return bytes(mac.bytes());
  }

  int size() {
    return out.size();
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
