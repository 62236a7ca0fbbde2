package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ETH_ETHERTYPE;
import static org.uadpspec.spec.catalogue.Requirement.ETH_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.UDP_DEFAULT_PORT;
import static org.uadpspec.spec.catalogue.Requirement.UDP_DISCOVERY_ADDRESS;
import static org.uadpspec.spec.catalogue.Requirement.UDP_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.UDP_MTU;

import java.net.Inet6Address;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.link.NetworkUrl;

/** A message suits the transport that carried it. */
@Checks({UDP_MAX_SIZE, UDP_MTU, UDP_DISCOVERY_ADDRESS, ETH_MAX_SIZE})
@Checks(value = UDP_DEFAULT_PORT, needs = "a publishes address without a port")
@Checks(value = ETH_ETHERTYPE, needs = "an opc.eth address in publishes")
final class TransportLimits implements Rule<ObservedMessage> {
  private static final byte[] DISCOVERY_GROUP = {(byte) 224, 0, 2, 14};
  private static final int MTU = 1500;
  private static final int LARGEST_PACKET = 65_535;

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    Datagram datagram = seen.datagram();
    int size = datagram.payload().length + datagram.missingBytes();
    if (datagram.destination() instanceof Address.Udp destination) {
      checkUdp(seen, destination, size, findings);
    } else {
      findings.expect(
          ETH_MAX_SIZE,
          size <= MTU,
          () -> seen.at("", "a message of at most 1500 bytes", size + " bytes"));
      findings.expect(
          ETH_ETHERTYPE,
          !datagram.lengthField(),
          () -> seen.at("", "EtherType 0xB62C", "a length in its place"));
      if (seen.profile().transport().publishes() instanceof NetworkUrl.Ethernet url) {
        checkEthernet(seen, url.vlan(), findings);
      }
    }
  }

  private static void checkUdp(
      ObservedMessage seen, Address.Udp destination, int size, Findings findings) {
    int headers = destination.host() instanceof Inet6Address ? 48 : 28;
    findings.expect(
        UDP_MAX_SIZE,
        size + headers <= LARGEST_PACKET,
        () -> seen.at("", "at most " + (LARGEST_PACKET - headers) + " bytes", size + " bytes"));
    findings.expect(
        UDP_MTU,
        size + headers <= MTU,
        () -> seen.at("", "at most " + (MTU - headers) + " bytes", size + " bytes"));
    if (destination.isMulticast()) {
      findings.expect(
          UDP_DISCOVERY_ADDRESS,
          !seen.isData() || !Arrays.equals(destination.host().getAddress(), DISCOVERY_GROUP),
          () -> seen.at("", "DataSetMessages on another address", destination));
    }
    if (seen.profile().transport().portImplied() && seen.isData()) {
      findings.expect(
          UDP_DEFAULT_PORT,
          destination.port() == NetworkUrl.Udp.DEFAULT_PORT,
          () -> seen.at("", "port " + NetworkUrl.Udp.DEFAULT_PORT, "port " + destination.port()));
    }
  }

  private static void checkEthernet(
      ObservedMessage seen, @Nullable Vlan wanted, Findings findings) {
    Vlan tag = seen.datagram().vlan();

    if (wanted == null) {
      return;
    }
    if (tag == null) {
      findings.warn(
          ETH_ETHERTYPE,
          () ->
              seen.at("", "a tag for VLAN " + wanted.id(), "none")
                  .advising("A switch or the capturing network card may have removed it"));
    } else if (tag.id() != wanted.id()
        || (wanted.priority() != 0 && tag.priority() != wanted.priority())) {
      // Without a PCP in the address, the priority comes from the QoS settings.
      findings.fail(ETH_ETHERTYPE, () -> seen.at("", describe(wanted), describe(tag)));
    }
  }

  private static String describe(Vlan vlan) {
    return "VLAN " + vlan.id() + ", PCP " + vlan.priority();
  }
}
