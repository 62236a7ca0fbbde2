package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/** Builds large inputs, and runs commands on them in a small heap. */
abstract class LargeInputs {
  static final String READER =
      "{publisherId: {type: UInt16, value: %d}, writerGroupId: 100, dataSetWriterId: 1%s}";

  @TempDir Path folder;
  DatagramSocket sink;
  String url;

  @BeforeEach
  void listen() throws IOException {
    sink = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    url = "opc.udp://127.0.0.1:" + sink.getLocalPort();
  }

  @AfterEach
  void close() {
    sink.close();
  }

  static void expect(Invocation run, int exit, String... texts) {
    String end = run.out().substring(Math.max(0, run.out().length() - 1500));
    assertThat(texts).as(end).allMatch(run.out()::contains);
    assertThat(run.exit()).as(end).isEqualTo(exit);
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Invocation run(Object... arguments) throws Exception {
    return SmallHeap.run(folder, 0, i -> new byte[0], arguments);
  }

  Invocation piped(int count, IntFunction<ByteBuffer> message, Object... arguments)
      throws Exception {
    return SmallHeap.run(folder, count, i -> frame(message.apply(i)), arguments);
  }

  static byte[] frame(ByteBuffer message) {
    byte[] payload = new byte[message.position()];
    message.get(0, payload);
    return frame(4840, payload);
  }

  static byte[] frame(int port, byte[] payload) {
    return FrameBuilder.frame(
        Datagram.of(0, Address.Udp.loopback(50_000), Address.Udp.loopback(port), payload));
  }

  /** Of group 100, with so many Byte fields. */
  static ByteBuffer keyFrame(int publisher, int writer, int number, int fields) {
    ByteBuffer message =
        start("f101")
            .putShort((short) publisher)
            .put(hex("016400" + "01"))
            .putShort((short) writer)
            .put((byte) 9)
            .putShort((short) number)
            .putShort((short) fields);
    for (int i = 0; i < fields; i++) {
      message.put((byte) 3).put((byte) number);
    }
    return message;
  }

  /** A key frame of a publisher of its own, whose id nearly fills the datagram. */
  static ByteBuffer longId(int publisher) {
    return start("f104")
        .putInt(60_000)
        .put(name(publisher, 60_000))
        .put(hex("016400" + "010100" + "090000" + "01000301"));
  }

  static byte[] name(int number, int length) {
    return ("a".repeat(length - 8) + HexFormat.of().toHexDigits(number)).getBytes(US_ASCII);
  }

  static ByteBuffer start(String digits) {
    return ByteBuffer.allocate(61_000).order(ByteOrder.LITTLE_ENDIAN).put(hex(digits));
  }

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
