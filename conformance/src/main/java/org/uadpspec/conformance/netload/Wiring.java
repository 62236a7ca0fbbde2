package org.uadpspec.conformance.netload;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.netload.frames.Site;
import org.uadpspec.conformance.profile.OpcUa;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.LinkException;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.Nic;
import org.uadpspec.wire.link.Routes;

/**
 * How the tester is joined to the device, as far as load is concerned. Finding it out sends
 * nothing.
 *
 * @param target where the device subscribes
 * @param way the route there, if it is a UDP address
 * @param nic the interface for whole frames; null if there is none
 * @param whyNoFrames the reason for that
 */
public record Wiring(
    Profile profile,
    NetworkUrl target,
    Routes.@Nullable Way way,
    @Nullable Nic nic,
    String whyNoFrames) {

  /**
   * Looks at the routes and the interface.
   *
   * @throws ProfileException if the profile names no target
   * @throws LinkException if load would leave through the default route without leave
   */
  public static Wiring of(Profile profile, boolean allowDefaultRoute) {
    NetworkUrl target = targetOf(profile);
    String name = profile.transport().interfaceName();
    Nic named = name == null ? null : Nic.named(name);
    Routes.Way way = target instanceof NetworkUrl.Udp udp ? Routes.to(udp, name) : null;
    Nic via = way == null ? named : way.via();
    String whyNoFrames = "";
    if (named == null || !named.isEthernet()) {
      whyNoFrames = "needs an Ethernet interface: --interface, or transport.interface";
    } else if (via == null ? profile.netload().mac() == null : !via.name().equals(named.name())) {
      whyNoFrames = "the device is not behind interface " + name;
    }
    Nic nic = whyNoFrames.isEmpty() ? named : null;
    if (!allowDefaultRoute) {
      guard(named != null && named.isEthernet() ? named : null);
      guard(way == null || way.direct() ? null : via);
    }
    return new Wiring(profile, target, way, nic, whyNoFrames);
  }

  /** A simulated network, which carries PubSub alone. */
  static Wiring simulated(Profile profile) {
    return new Wiring(profile, targetOf(profile), null, null, "needs an Ethernet interface");
  }

  private static NetworkUrl targetOf(Profile profile) {
    NetworkUrl target = profile.transport().subscribes();
    if (target == null) {
      throw new ProfileException(
          "netload needs transport.subscribes in the profile; there is no default target");
    }
    return target;
  }

  /** Refuses an interface that carries the default route. */
  static void guard(@Nullable Nic nic) {
    if (nic != null && Routes.carriesDefaultRoute(nic)) {
      throw new LinkException(
          "interface '"
              + nic.name()
              + "' carries the default route, so load could hit more than a test bench; use another, or give --allow-default-route");
    }
  }

  /** Whether a wire limits the load, through the interface or through a socket. */
  boolean hasWireSpeed(boolean asFrames) {
    Nic via = asFrames || way == null ? nic : way.via();
    return via == null ? way == null : via.hasWireSpeed();
  }

  /** The device's IP address: from the profile, or else from a datagram of its own. */
  @Nullable InetAddress deviceHost(@Nullable Datagram heard) {
    if (profile.netload().address() != null) {
      return profile.netload().address();
    }
    if (way != null && way.direct()) {
      return way.host();
    }
    return heard != null && heard.source() instanceof Address.Udp from ? from.host() : null;
  }

  Site site(@Nullable Datagram heard) {
    InetAddress host = deviceHost(heard);
    Address.Mac mac = profile.netload().mac();
    if (mac == null
        && target instanceof NetworkUrl.Ethernet ethernet
        && !ethernet.mac().isMulticast()) {
      mac = ethernet.mac();
    } else if (mac == null && heard != null && heard.source() instanceof Address.Mac source) {
      mac = source;
    } else if (mac == null && nic != null && host != null) {
      mac = Routes.neighbour(nic, host);
    }
    OpcUa server = profile.control().opcua();
    return Site.of(
        nic == null ? Site.STRANGER : nic.mac(),
        nic == null ? null : nic.ipv4(),
        mac,
        host,
        server == null ? NetworkUrl.Udp.DEFAULT_PORT : server.endpoint().getPort());
  }

  /**
   * Whether the device runs on the tester's own side of the interface, where no frame gets to it.
   */
  boolean isBesideUs(@Nullable Datagram heard) {
    InetAddress host = deviceHost(heard);
    return nic != null
        && profile.netload().mac() == null
        && (nic.mac().equals(site(heard).deviceMac()) || (host != null && Nic.isOwn(host)));
  }
}
