package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.netload.frames.Layers;
import org.uadpspec.conformance.netload.frames.PubSubMessages;
import org.uadpspec.conformance.netload.frames.Site;
import org.uadpspec.conformance.netload.frames.Traffic;
import org.uadpspec.conformance.timing.FrameSizes;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;
import org.uadpspec.wire.link.NetworkUrl;
import org.uadpspec.wire.link.Nic;
import org.uadpspec.wire.load.Load;
import org.uadpspec.wire.load.Pace;

/** Builds each scenario's load, in the form in which it can reach the device. */
final class Loads {
  /**
   * A load that is ready to go.
   *
   * @param socket the address that its payloads are sent to; null if it consists of whole frames
   */
  record Built(Load load, @Nullable NetworkUrl socket) {}

  private final Plan plan;
  private final Wiring wiring;
  private final Site site;
  private final @Nullable InetAddress host;
  private final String whyNoFrames;

  /**
   * Learns the device's addresses.
   *
   * @param heard any datagram of the device
   * @param whyNoFrames empty if whole frames can be sent
   */
  Loads(Plan plan, Wiring wiring, @Nullable Datagram heard, String whyNoFrames) {
    this.plan = plan;
    this.wiring = wiring;
    this.site = wiring.site(heard);
    this.host = wiring.deviceHost(heard);
    this.whyNoFrames =
        wiring.isBesideUs(heard) ? "the device runs on the tester's own interface" : whyNoFrames;
  }

  /**
   * The load of a scenario.
   *
   * @throws CaseEnded.Skipped if it cannot be sent, or does not apply
   */
  Built build(Scenario scenario, PubSubMessages uadp) {
    Traffic traffic = scenario.traffic();
    NetworkUrl socket = scenario.directed() && traffic != null ? socketFor(traffic) : null;
    if (socket == null && !whyNoFrames.isEmpty()) {
      throw new CaseEnded.Skipped(whyNoFrames);
    }
    List<byte[]> packets = scenario.packets(site, uadp);
    Pace pace = plan.pace(scenario.rate(), wiring.hasWireSpeed(socket == null));
    if (socket != null) {
      return new Built(new Load(packets, FrameSizes.headers(socket), pace), socket);
    }
    List<byte[]> frames =
        packets.stream()
            .map(packet -> frame(traffic, packet))
            .map(frame -> scenario.directed() ? frame : Layers.undirected(frame))
            .toList();
    return new Built(new Load(frames, 0, pace), null);
  }

  private @Nullable NetworkUrl socketFor(Traffic traffic) {
    if (traffic.isPubSub()) {
      // Only a simulated network takes Ethernet payloads without an interface.
      boolean framed = wiring.target() instanceof NetworkUrl.Ethernet && wiring.nic() != null;
      return framed || (fillsGigabit() && site.deviceMac() != null) ? null : wiring.target();
    }
    // On this machine, another port would be another program's.
    return traffic.port() != 0
            && !whyNoFrames.isEmpty()
            && host instanceof Inet4Address
            && wiring.way() != null
            && wiring.way().direct()
            && !Nic.isOwn(host)
        ? new NetworkUrl.Udp(host.getHostAddress(), traffic.port())
        : null;
  }

  /** A UDP socket is too slow for that, so such load is framed where it can be. */
  private boolean fillsGigabit() {
    return plan.loadClass().overload()
        && plan.speed() > 1e8
        && whyNoFrames.isEmpty()
        && wiring.way() != null
        && wiring.way().host() instanceof Inet4Address;
  }

  private byte[] frame(@Nullable Traffic traffic, byte[] packet) {
    if (traffic != null && traffic.port() != 0) {
      return Layers.udp(site, site.deviceIp(), traffic.port(), packet);
    }
    return traffic != null && traffic.isPubSub() ? frame(wiring.target(), packet) : packet;
  }

  /** A payload in the frame that it would have on the wire. */
  byte[] frame(NetworkUrl to, byte[] payload) {
    if (to instanceof NetworkUrl.Ethernet ethernet) {
      return FrameBuilder.frame(
          Datagram.ofEthernet(0, Site.STRANGER, ethernet.mac(), ethernet.vlan(), payload));
    }
    InetAddress address =
        requireNonNull(to.equals(wiring.target()) ? requireNonNull(wiring.way()).host() : host);
    int port = ((NetworkUrl.Udp) to).port();
    boolean group = address.isMulticastAddress();
    return whyNoFrames.isEmpty()
            && address instanceof Inet4Address
            && (group || site.deviceMac() != null)
        ? Layers.udp(site, ByteBuffer.wrap(address.getAddress()).getInt(), port, payload)
        : FrameBuilder.frame(
            Datagram.of(0, Address.Udp.loopback(port), new Address.Udp(address, port), payload));
  }
}
