package org.uadpspec.wire.link;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;

/** Where this machine sends things. Nothing here sends anything. */
public final class Routes {
  /**
   * The way to a UDP address.
   *
   * @param via null if the address is this machine's own
   * @param direct whether only one station, on this machine or on the interface's subnet, gets it
   */
  public record Way(InetAddress host, @Nullable Nic via, boolean direct) {}

  private Routes() {}

  /**
   * The way that datagrams to this address take.
   *
   * @throws LinkException if there is none
   */
  public static Way to(NetworkUrl.Udp url, @Nullable String interfaceName) {
    UdpEndpoint endpoint = UdpEndpoint.resolve(url, interfaceName);
    InetAddress host = endpoint.address().host();
    if (Nic.isOwn(host)) {
      return new Way(host, null, true);
    }
    NetworkInterface via =
        endpoint.multicastInterface() == null ? leadingTo(host) : endpoint.multicastInterface();
    if (via == null) {
      throw new LinkException("there is no route to " + url + "; check the address");
    }
    return new Way(
        host,
        Nic.named(via.getName()),
        via.getInterfaceAddresses().stream().anyMatch(own -> isNeighbour(own, host)));
  }

  private static boolean isNeighbour(InterfaceAddress own, InetAddress host) {
    byte[] ours = own.getAddress().getAddress();
    byte[] theirs = host.getAddress();
    return ours.length == theirs.length
        && !host.equals(own.getBroadcast())
        && IntStream.range(0, own.getNetworkPrefixLength())
            .allMatch(bit -> ((ours[bit / 8] ^ theirs[bit / 8]) & (0x80 >> (bit % 8))) == 0);
  }

  /** Connecting a UDP socket only consults the routes. */
  private static @Nullable NetworkInterface leadingTo(InetAddress host) {
    try (DatagramSocket probe = new DatagramSocket()) {
      probe.connect(new InetSocketAddress(host, NetworkUrl.Udp.DEFAULT_PORT));
      return holderOf(probe.getLocalAddress());
    } catch (SocketException noRoute) {
      return null;
    }
  }

  static @Nullable NetworkInterface holderOf(InetAddress own) {
    try {
      return NetworkInterface.getByInetAddress(own);
    } catch (SocketException noInterfaces) {
      return null;
    }
  }

  static List<InterfaceAddress> addressesOf(String name) {
    try {
      NetworkInterface known = NetworkInterface.getByName(name);
      return known == null ? List.of() : known.getInterfaceAddresses();
    } catch (SocketException noInterfaces) {
      return List.of();
    }
  }

  /** Whether the interface leads to the rest of the world, and so hardly to a test bench. */
  public static boolean carriesDefaultRoute(Nic nic) {
    if (!Files.isReadable(Path.of("/proc/net/route"))) {
      return leadsToStrangers(nic);
    }
    // A VPN covers everything with two routes whose prefix is one bit long.
    return table("route")
            .anyMatch(row -> row[0].equals(nic.name()) && row[7].matches("000000[08]0"))
        || (!nic.name().equals("lo")
            && table("ipv6_route")
                .anyMatch(row -> row[9].equals(nic.name()) && row[1].matches("0[01]")));
  }

  /** Only a default route covers an address that is reserved for examples. */
  private static boolean leadsToStrangers(Nic nic) {
    try {
      NetworkInterface via = leadingTo(InetAddress.getByName("203.0.113.1"));
      return via != null
          && (via.getName().equals(nic.name())
              || Arrays.equals(via.getHardwareAddress(), nic.mac().bytes()));
    } catch (IOException cannotTell) {
      return true;
    }
  }

  /** The MAC address of a host behind this interface, if the system has learnt it. */
  public static Address.@Nullable Mac neighbour(Nic nic, InetAddress host) {
    return table("arp")
        .filter(row -> row[0].equals(host.getHostAddress()) && row[5].equals(nic.name()))
        .filter(row -> !row[2].equals("0x0"))
        .map(row -> Address.Mac.parse(row[3].replace(':', '-')))
        .findFirst()
        .orElse(null);
  }

  private static Stream<String[]> table(String name) {
    try {
      return Files.readAllLines(Path.of("/proc/net", name)).stream()
          .map(line -> line.strip().split("\\s+"));
    } catch (IOException notOnThisSystem) {
      return Stream.empty();
    }
  }
}
