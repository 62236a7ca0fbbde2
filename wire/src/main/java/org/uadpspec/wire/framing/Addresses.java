package org.uadpspec.wire.framing;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cache of fixed size, so that the datagrams of a flow share their address objects. */
final class Addresses {
  private static final int BITS = 12;

  private final byte[][] hosts = new byte[1 << BITS][];
  private final Address.@Nullable Udp[] udp = new Address.Udp[1 << BITS];
  private final Address.@Nullable Mac[] macs = new Address.Mac[1 << BITS];

  Address.Udp udp(byte[] bytes, int at, int length, int port) {
    int slot = slot(((long) Headers.i32(bytes, at + length - 4) << 16) + port);
    Address.Udp known = udp[slot];
    byte[] host = hosts[slot];
    if (known != null
        && known.port() == port
        && Arrays.equals(host, 0, host.length, bytes, at, at + length)) {
      return known;
    }
    host = Arrays.copyOfRange(bytes, at, at + length);
    try {
      known = new Address.Udp(InetAddress.getByAddress(host), port);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("an IP address of " + length + " bytes", e);
    }
    hosts[slot] = host;
    udp[slot] = known;
    return known;
  }

  Address.Mac mac(byte[] bytes, int at) {
    Address.Mac read = Address.Mac.of(bytes, at);
    int slot = slot(read.bits());
    Address.Mac known = macs[slot];
    if (known == null || known.bits() != read.bits()) {
      known = new Address.Mac(read.bits());
      macs[slot] = known;
    }
    return known;
  }

  private static int slot(long key) {
    return (int) ((key * 0x9e37_79b9_7f4a_7c15L) >>> (64 - BITS));
  }
}
