package org.uadpspec.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.concurrent.locks.LockSupport;

/** Publishes one message, given in hex, to a loopback port: every 10 ms, for a minute at most. */
public final class Repeater {
  private Repeater() {}

  public static void main(String... args) {
    InetSocketAddress target =
        new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0]));
    byte[] message = HexFormat.of().parseHex(args[1]);
    try (DatagramSocket socket = new DatagramSocket()) {
      for (int i = 0; i < 6_000 && !Thread.currentThread().isInterrupted(); i++) {
        socket.send(new DatagramPacket(message, message.length, target));
        LockSupport.parkNanos(10_000_000);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
