package org.uadpspec.conformance.netload.frames;

import java.util.List;
import java.util.Locale;

/** The kinds of load. */
public enum Traffic {
  UADP_OTHER_PUBLISHERS,
  UADP_OTHER_GROUPS,
  UADP_OTHER_WRITERS,
  UADP_REPEATS,
  UADP_PROBES,
  UADP_UNFINISHED_CHUNKS,
  UADP_WRONG_SIGNATURES,
  UADP_MALFORMED,
  NOT_UADP,
  UDP,
  DNS,
  SNMP,
  MALFORMED_SNMP_GET,
  MALFORMED_SNMP_SET,
  MULTICAST,
  ARP_REQUEST,
  ARP_ANNOUNCE,
  UDP_BROADCAST,
  IPV6_MULTICAST,
  FILTERED_MULTICAST,
  ICMP_ECHO,
  TCP,
  IP_FRAGMENTS,
  OPCUA_CONNECT,
  DHCP,
  IGMP,
  MLD,
  LLDP,
  DHCPV6,
  ICMPV6,
  LLMNR,
  MDNS,
  SSDP,
  PROFINET_CYCLIC,
  PROFINET_ALARM,
  DCP,
  PTCP,
  MRP,
  ETHERCAT,
  POWERLINK,
  SERCOS,
  GPTP,
  MALFORMED_IPV4,
  MALFORMED_ICMP,
  MALFORMED_UDP;

  /** Whether its packets are payloads for the address at which the device subscribes. */
  public boolean isPubSub() {
    return compareTo(NOT_UADP) <= 0;
  }

  /** If its packets are payloads for another UDP port of the device, that port; else 0. */
  public int port() {
    return switch (this) {
      case UDP -> Layers.DISCARD;
      case DNS -> 53;
      case SNMP, MALFORMED_SNMP_GET, MALFORMED_SNMP_SET -> Snmp.PORT;
      default -> 0;
    };
  }

  /**
   * Its packets for frames of about this size: payloads, or else whole frames.
   *
   * @throws CaseEnded.Skipped if it does not apply to the device, or an address is lacking
   */
  public List<byte[]> packets(Site site, PubSubMessages uadp, int size) {
    return switch (this) {
      case UADP_OTHER_PUBLISHERS -> uadp.otherPublishers();
      case UADP_OTHER_GROUPS -> uadp.otherGroups();
      case UADP_OTHER_WRITERS -> uadp.otherWriters();
      case UADP_REPEATS -> uadp.repeats();
      case UADP_PROBES -> uadp.probes();
      case UADP_UNFINISHED_CHUNKS -> uadp.unfinishedChunks();
      case UADP_WRONG_SIGNATURES -> uadp.wrongSignatures();
      case UADP_MALFORMED -> uadp.malformed();
      // Short enough for IPv6, too.
      case NOT_UADP -> List.of(OfficeFrames.discard(Math.min(size, Layers.LARGEST_FRAME - 20)));
      case UDP -> List.of(OfficeFrames.discard(size));
      case DNS -> OfficeFrames.dns();
      case SNMP -> List.of(Snmp.request(Snmp.GET, 0));
      case MALFORMED_SNMP_GET -> MalformedFrames.snmp(Snmp.GET);
      case MALFORMED_SNMP_SET -> MalformedFrames.snmp(Snmp.SET);
      case MULTICAST -> OfficeFrames.multicast(site, size);
      case ARP_REQUEST -> OfficeFrames.arpRequests(site);
      case ARP_ANNOUNCE -> OfficeFrames.arpAnnouncements();
      case UDP_BROADCAST -> List.of(OfficeFrames.udpBroadcast(site, size));
      case IPV6_MULTICAST -> List.of(OfficeFrames.ipv6Multicast(site, size));
      case FILTERED_MULTICAST -> List.of(OfficeFrames.filteredMulticast(site, size));
      case ICMP_ECHO -> List.of(OfficeFrames.icmpEcho(site, size));
      case TCP -> List.of(OfficeFrames.tcp(site, size));
      case IP_FRAGMENTS -> OfficeFrames.fragments(site, size);
      case OPCUA_CONNECT -> OfficeFrames.connectionAttempts(site);
      case DHCP -> List.of(OfficeFrames.dhcp(site));
      case IGMP -> List.of(OfficeFrames.igmp(site));
      case MLD -> List.of(OfficeFrames.mld(site));
      case LLDP -> List.of(OfficeFrames.lldp(size));
      case DHCPV6 -> List.of(OfficeFrames.dhcpv6(site, size));
      case ICMPV6 -> List.of(OfficeFrames.icmpv6(site, size));
      case LLMNR -> OfficeFrames.llmnr(site);
      case MDNS -> List.of(OfficeFrames.mdns(site));
      case SSDP -> List.of(OfficeFrames.ssdp(site, size));
      case PROFINET_CYCLIC -> List.of(PlantFrames.profinetCyclic(site, size));
      case PROFINET_ALARM -> List.of(PlantFrames.profinetAlarm(site));
      case DCP -> List.of(PlantFrames.dcp());
      case PTCP -> List.of(PlantFrames.ptcp());
      case MRP -> List.of(PlantFrames.mrp());
      case ETHERCAT -> List.of(PlantFrames.etherCat(size));
      case POWERLINK -> List.of(PlantFrames.powerlink(size));
      case SERCOS -> List.of(PlantFrames.sercos());
      case GPTP -> List.of(PlantFrames.gptp());
      case MALFORMED_IPV4 -> MalformedFrames.ipv4(site);
      case MALFORMED_ICMP -> MalformedFrames.icmp(site);
      case MALFORMED_UDP -> MalformedFrames.udp(site);
    };
  }

  /** Its name in a file of classes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
