package org.uadpspec.wire.link;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** The addresses of one member of a simulated network. No name is ever looked up. */
final class SimulatedAddresses {
  private static final int MAX_ETHERNET_PAYLOAD = 1500;

  private record Route(NetworkUrl url, Address source, Address destination) {}

  private final @Nullable Address listening;
  private final boolean listensOnEveryHost;
  private final @Nullable Route route;

  /** As after a restart, the same URLs give the same host, and a new {@code serial} a new port. */
  SimulatedAddresses(@Nullable NetworkUrl listen, @Nullable NetworkUrl sendTo, int serial) {
    listening = listen == null ? null : addressOf(listen);
    listensOnEveryHost =
        listen instanceof NetworkUrl.Udp udp
            && (udp.isLocalhost() || hostOf(udp.host()).isAnyLocalAddress());
    if (sendTo == null) {
      route = null;
    } else {
      Address destination = addressOf(sendTo);
      route = new Route(sendTo, sourceFor(destination, listen + " " + sendTo, serial), destination);
    }
  }

  private static Address addressOf(NetworkUrl url) {
    return url instanceof NetworkUrl.Udp udp
        ? new Address.Udp(hostOf(udp.isLocalhost() ? "127.0.0.1" : udp.host()), udp.port())
        : ((NetworkUrl.Ethernet) url).mac();
  }

  private static Address sourceFor(Address destination, String identity, int serial) {
    if (!(destination instanceof Address.Udp udp)) {
      return new Address.Mac(0x0200_0000_0000L | Integer.toUnsignedLong(identity.hashCode()));
    }
    String prefix = udp.host() instanceof Inet4Address ? "192.0.2." : "2001:db8::";
    InetAddress host =
        udp.host().isLoopbackAddress() ? udp.host() : hostOf(prefix + number(identity));
    return new Address.Udp(host, 49_152 + serial % 16_384);
  }

  /** A name gets an address from a range that is reserved for examples. */
  private static InetAddress hostOf(String host) {
    String literal = host.contains(":") ? "[" + host.replaceFirst("%.*", "") + "]" : host;
    boolean isName = !host.contains(":") && !host.matches("\\d+(\\.\\d+){3}");
    try {
      return InetAddress.getByName(isName ? "198.51.100." + number(host) : literal);
    } catch (UnknownHostException e) {
      throw new LinkException("'" + host + "' is not an IP address; check its spelling", e);
    }
  }

  private static int number(String identity) {
    return 1 + Math.floorMod(identity.hashCode(), 254);
  }

  Datagram datagram(long time, byte[] payload) {
    if (route == null) {
      throw LinkException.noTarget();
    }
    int limit =
        route.destination() instanceof Address.Udp udp
            ? UdpOutlet.maxPayload(udp)
            : MAX_ETHERNET_PAYLOAD;
    if (payload.length > limit) {
      throw LinkException.tooLarge(payload.length, route.url());
    }
    return route.url() instanceof NetworkUrl.Ethernet to
        ? Datagram.ofEthernet(time, (Address.Mac) route.source(), to.mac(), to.vlan(), payload)
        : Datagram.of(time, route.source(), route.destination(), payload);
  }

  boolean hears(Address destination) {
    return destination.equals(listening)
        || (listensOnEveryHost
            && listening instanceof Address.Udp own
            && destination instanceof Address.Udp udp
            && udp.port() == own.port()
            && !udp.host().isMulticastAddress());
  }
}
