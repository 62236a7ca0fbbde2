package org.uadpspec.conformance.netload.frames;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.wire.framing.Address;

/**
 * The addresses that load frames bear. IPv4 addresses are held as 32 bits.
 *
 * @param deviceMac null if it is not known
 * @param serverPort the TCP port of the device's OPC UA server
 */
public record Site(
    Address.Mac ownMac, int ownIp, Address.@Nullable Mac deviceMac, int deviceIp, int serverPort) {

  /** The source of load that the tester must be able to tell from the device's frames. */
  public static final Address.Mac STRANGER = new Address.Mac(0x0255_4144_5001L);

  /** Where undirected load goes: a station that does not exist. */
  public static final Address.Mac BYSTANDER = new Address.Mac(0x0255_4144_5002L);

  /** 198.18.0.0, the range for benchmarks, which no real host has. */
  static final int NOBODY = 0xc612_0000;

  /** An address that is not IPv4, or is not known, gives way to one that nobody has. */
  public static Site of(
      Address.Mac ownMac,
      @Nullable InetAddress ownIp,
      Address.@Nullable Mac deviceMac,
      @Nullable InetAddress deviceIp,
      int serverPort) {
    return new Site(
        ownMac,
        bits(ownIp, NOBODY + 0xff01),
        deviceMac,
        bits(deviceIp, NOBODY + 0xff02),
        serverPort);
  }

  private static int bits(@Nullable InetAddress host, int otherwise) {
    return host instanceof Inet4Address ? ByteBuffer.wrap(host.getAddress()).getInt() : otherwise;
  }

  /** The device's MAC address; without one, the scenario is skipped. */
  Address.Mac device() {
    if (deviceMac == null) {
      throw new CaseEnded.Skipped("needs netload.mac in the profile");
    }
    return deviceMac;
  }
}
