package org.uadpspec.wire.link;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ProtocolFamily;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnknownHostException;
import java.nio.channels.DatagramChannel;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Address;

/**
 * A UDP URL as this machine understands it.
 *
 * @param multicastInterface present exactly for a multicast group
 */
record UdpEndpoint(
    NetworkUrl.Udp url, Address.Udp address, @Nullable NetworkInterface multicastInterface) {

  /** Seconds of the fastest publisher, so that a pause of the tester's loses nothing. */
  static final int RECEIVE_BUFFER = 16 << 20;

  static UdpEndpoint resolve(NetworkUrl.Udp url, @Nullable String interfaceName) {
    try {
      InetAddress host = InetAddress.getByName(url.host());
      NetworkInterface via = interfaceName == null ? null : named(interfaceName);
      if (via == null && host instanceof Inet6Address scoped && scoped.getScopeId() != 0) {
        via = NetworkInterface.getByIndex(scoped.getScopeId());
      }
      if (via == null && host.isMulticastAddress()) {
        via = routeTo(url, host);
      }
      if (via != null && needsScope(host)) {
        host = Inet6Address.getByAddress(null, host.getAddress(), via.getIndex());
      }
      return new UdpEndpoint(
          url, new Address.Udp(host, url.port()), host.isMulticastAddress() ? via : null);
    } catch (UnknownHostException e) {
      throw new LinkException(
          "the host of " + url + " is unknown; check its spelling or give its IP address", e);
    } catch (SocketException e) {
      throw new LinkException("cannot list the network interfaces: " + e.getMessage(), e);
    }
  }

  private static boolean needsScope(InetAddress host) {
    return host instanceof Inet6Address
        && (host.isLinkLocalAddress() || host.isMCLinkLocal() || host.isMCNodeLocal());
  }

  private static NetworkInterface named(String name) throws SocketException {
    NetworkInterface found = NetworkInterface.getByName(name);
    if (found == null) {
      String names =
          NetworkInterface.networkInterfaces()
              .map(NetworkInterface::getName)
              .sorted()
              .collect(Collectors.joining(", "));
      throw new LinkException(
          "there is no interface '" + name + "' with an IP address; choose one of " + names);
    }
    return found;
  }

  /** Connecting a UDP socket consults the routes and sends nothing. */
  private static NetworkInterface routeTo(NetworkUrl.Udp url, InetAddress group) {
    String message =
        "there is no multicast route for " + url + "; name an interface, or add a route";
    try (DatagramChannel probe = DatagramChannel.open(familyOf(group))) {
      probe.connect(new InetSocketAddress(group, url.port()));
      InetAddress local = ((InetSocketAddress) probe.getLocalAddress()).getAddress();
      // A route through the loopback interface gives no source address.
      NetworkInterface via =
          NetworkInterface.getByInetAddress(
              local.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : local);
      if (via == null) {
        throw new LinkException(message);
      }
      return via;
    } catch (IOException | UnsupportedOperationException e) {
      throw new LinkException(message, e);
    }
  }

  private static ProtocolFamily familyOf(InetAddress host) {
    return host instanceof Inet4Address
        ? StandardProtocolFamily.INET
        : StandardProtocolFamily.INET6;
  }

  ProtocolFamily family() {
    return familyOf(address.host());
  }

  LinkException cannotListen(@Nullable String reason) {
    String lower = String.valueOf(reason).toLowerCase(Locale.ROOT);
    String why;
    if (lower.contains("in use")) {
      why = "the port is in use; stop the program that holds it, or choose another port";
    } else if (lower.contains("assign requested address")) {
      why = "the address is not one of this machine's; name the address that the peer sends to";
    } else if (lower.contains("permission denied")) {
      why = "permission denied; choose a port above 1023";
    } else {
      why = reason + "; check the address and the interface";
    }
    return new LinkException("cannot listen on " + url + ": " + why);
  }
}
