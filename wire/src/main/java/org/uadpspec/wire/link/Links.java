package org.uadpspec.wire.link;

import org.jspecify.annotations.Nullable;

/** Opens links on the machine's network interfaces. */
public final class Links {
  private Links() {}

  /**
   * Opens a link. Nothing is sent until the caller sends.
   *
   * @param listen the address that the peer sends to, or null to hear nothing. The host {@code
   *     localhost} means every interface, as in Part 14 v1.05 7.3.2.3. A VLAN in it does not
   *     filter: each datagram tells its own
   * @param sendTo null to send nothing
   * @param interfaceName needed for Ethernet, and for multicast that has no route
   * @throws LinkException if that cannot be done
   */
  public static Link open(
      @Nullable NetworkUrl listen, @Nullable NetworkUrl sendTo, @Nullable String interfaceName) {
    Inlet inlet = listen == null ? null : inlet(listen, interfaceName);
    try {
      return new RealLink(inlet, sendTo == null ? null : outlet(sendTo, interfaceName));
    } catch (LinkException e) {
      if (inlet != null) {
        inlet.close();
      }
      throw e;
    }
  }

  private static Inlet inlet(NetworkUrl url, @Nullable String interfaceName) {
    if (url instanceof NetworkUrl.Ethernet ethernet) {
      return new EthernetInlet(ethernet, interfaceName);
    }
    UdpEndpoint endpoint = UdpEndpoint.resolve((NetworkUrl.Udp) url, interfaceName);
    return Libc.isUsable() ? new LinuxUdpInlet(endpoint) : new PortableUdpInlet(endpoint);
  }

  private static Outlet outlet(NetworkUrl url, @Nullable String interfaceName) {
    return url instanceof NetworkUrl.Ethernet ethernet
        ? new EthernetOutlet(ethernet, interfaceName)
        : new UdpOutlet(UdpEndpoint.resolve((NetworkUrl.Udp) url, interfaceName));
  }
}
