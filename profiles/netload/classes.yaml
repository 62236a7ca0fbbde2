# The netload classes and their scenarios; docs/netload.md explains the keys.
# A file of the same form, given with --classes, adds to these or replaces those of the same name.
# They are modelled on the classes of PROFINET and certify nothing.

classes:
  - name: I
    description: a plant of up to 50 devices
    full: 100min
    rates:
      other: 0.01%
      arp: {every: 1ms, frames: 50, pause: 950ms}
      announce: 0.01%
      udp-broadcast: 0.01%
      ipv6-multicast: 0.01%
      filtered: 10%
      malformed: {every: 100ms}

  - name: II
    description: a plant of up to 1000 nodes
    full: 100min
    rates:
      other: 1%
      arp: {every: 1ms}
      announce: 0.01%
      udp-broadcast: 5%
      ipv6-multicast: 1%
      filtered: 10%
      malformed: {every: 100ms}

  - name: III
    description: a converged network
    full: 100min
    rates:
      other: 5%
      arp: 5%
      announce: 5%
      udp-broadcast: 5%
      ipv6-multicast: 5%
      filtered: 10%
      malformed: {every: 100ms}

  - name: overload
    description: a full link
    overload: true
    full: 80min
    rates:
      other: 100%
      arp: 100%
      announce: 100%
      udp-broadcast: 100%
      ipv6-multicast: 100%
      filtered: 100%
      malformed: {every: 100ms}

scenarios:
  # PubSub, to the device's own address and port
  - {name: uadp-other-publishers, weight: 4}
  - {name: uadp-other-groups, weight: 4}
  - {name: uadp-other-writers, weight: 4}
  - {name: uadp-repeats, weight: 4}
  - {name: uadp-probes, weight: 4}
  - {name: uadp-unfinished-chunks, weight: 4}
  - {name: uadp-wrong-signatures, weight: 4}
  - {name: uadp-malformed, rate: malformed}
  - {name: not-uadp, sizes: &sweep [60, 128, 256, 512, 1024, 1514]}

  # The rows of the class table, directed and undirected
  - {name: multicast, undirected: true}
  - {name: arp-request, rate: arp, undirected: true}
  - {name: arp-announce, rate: announce, undirected: true}
  - {name: udp-broadcast, rate: udp-broadcast, undirected: true}
  - {name: ipv6-multicast, rate: ipv6-multicast, undirected: true}
  - {name: filtered-multicast, rate: filtered, undirected: true}

  # Office traffic
  - {name: icmp-echo, sizes: *sweep}
  - {name: tcp, sizes: *sweep}
  - {name: udp, sizes: *sweep}
  - {name: ip-fragments, sizes: *sweep}
  - {name: opcua-connect}
  - {name: dhcp}
  - {name: dns}
  - {name: snmp}
  - {name: igmp}
  - {name: mld}
  - {name: lldp, sizes: *sweep}
  - {name: dhcpv6, sizes: *sweep}
  - {name: icmpv6, sizes: *sweep}
  - {name: llmnr}
  - {name: mdns}
  - {name: ssdp, sizes: *sweep}

  # Neighbours on a converged network
  - {name: profinet-cyclic, sizes: *sweep}
  - {name: profinet-alarm}
  - {name: dcp}
  - {name: ptcp}
  - {name: mrp}
  - {name: ethercat, sizes: *sweep}
  - {name: powerlink, sizes: *sweep}
  - {name: sercos}
  - {name: gptp}

  # Malformed frames, to the device's own address
  - {name: malformed-ipv4, rate: malformed}
  - {name: malformed-icmp, rate: malformed}
  - {name: malformed-udp, rate: malformed}
  - {name: malformed-snmp-get, rate: malformed}
  - {name: malformed-snmp-set, rate: malformed}
