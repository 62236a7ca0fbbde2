package com.example.axis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.util.Arrays;

/** Runs the axis on loopback. Its arguments are the port to publish to, and that to listen on. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    InetAddress host = InetAddress.getByName("127.0.0.1");
    int target = Integer.parseInt(args[0]);
    try (DatagramSocket socket = new DatagramSocket(Integer.parseInt(args[1]), host)) {
      Axis axis = new Axis(out -> send(socket, new DatagramPacket(out, out.length, host, target)));
      byte[] buffer = new byte[65_535];
      while (true) {
        long now = System.nanoTime();
        socket.setSoTimeout((int) ((axis.cycle(now) - now) / 1_000_000) + 1);
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        try {
          socket.receive(packet);
          axis.receive(Arrays.copyOf(buffer, packet.getLength()));
        } catch (SocketTimeoutException cycleIsDue) {
          // The next turn publishes.
        }
      }
    }
  }

  private static void send(DatagramSocket socket, DatagramPacket packet) {
    try {
      socket.send(packet);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
