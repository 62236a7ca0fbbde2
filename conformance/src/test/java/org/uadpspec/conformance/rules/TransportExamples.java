package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_DISCOVERY_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.DISC_ANNOUNCE_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.DISC_ANNOUNCE_SEQ;
import static org.uadpspec.spec.catalogue.Requirement.DISC_CONFIG_CONTENT;
import static org.uadpspec.spec.catalogue.Requirement.DISC_NO_PROPERTIES;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_BACKOFF;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_WAIT;
import static org.uadpspec.spec.catalogue.Requirement.ETH_ETHERTYPE;
import static org.uadpspec.spec.catalogue.Requirement.ETH_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.UDP_DEFAULT_PORT;
import static org.uadpspec.spec.catalogue.Requirement.UDP_DISCOVERY_ADDRESS;
import static org.uadpspec.spec.catalogue.Requirement.UDP_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.UDP_MTU;

import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;

/** Discovery, and what carries a message. */
final class TransportExamples {
  private static final String GOOD = HEAD + KEY;
  private static final String UNPROTECTED = "00 00000000 00 ";
  private static final String QUESTION = "01 02 01000000 0100";
  private static final String PROBE = "91 91 04 ba08" + UNPROTECTED + QUESTION;
  private static final String ANNOUNCEMENT = "91 91 08 ba08" + UNPROTECTED;
  private static final String PART = UNPROTECTED + "0000 00000000 09000000 01000000 01";
  private static final String BARE_CHUNK = "91 91 09 ba08" + PART;
  private static final String LISTED_CHUNK = "d1 91 09 ba08 0000" + PART;

  private TransportExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(DISC_PROBE_FLAGS)
            .good(PROBE)
            .bad("91 81 04 ba08" + QUESTION)
            .at("ExtendedFlags1")
            .says("expected flag bytes 0x91 0x91 0x04; observed flag bytes 0x91 0x81 0x04"),
        Example.of(DISC_ANNOUNCE_FLAGS)
            .good(endpoints(0, 0))
            .bad("91 81 08 ba08 01 0000 00000000 00000000")
            .at("ExtendedFlags1"),
        Example.of(DISC_ANNOUNCE_SEQ)
            .good(endpoints(4, 0), endpoints(5, 0))
            .bad(endpoints(4, 0), endpoints(4, 1))
            .at("SequenceNumber"),
        Example.of(DISC_CONFIG_CONTENT)
            .good(configuration(1, 0, 1))
            .bad(configuration(1, 0, 2))
            .at("Body.StatusCodes"),
        Example.of(DISC_CONFIG_CONTENT)
            .good(configuration(1, 0, 1))
            .bad(configuration(2, 0, 1))
            .at("Body.WriterGroup.DataSetWriters"),
        Example.of(DISC_NO_PROPERTIES)
            .good(configuration(1, 0, 1))
            .bad(configuration(1, 1, 1))
            .at("Body.WriterGroup.GroupProperties"),
        Example.of(DISC_PROBE_WAIT)
            .good(probesAt(0, 500))
            .bad(probesAt(0, 200))
            .says("observed 200 ms"),
        Example.of(DISC_PROBE_BACKOFF)
            .good(probesAt(0, 500, 1500, 3500))
            .bad(probesAt(0, 500, 1000, 1500, 2000)),
        Example.of(CHUNK_DISCOVERY_HEADER)
            .under(Edition.V1_05)
            .good(BARE_CHUNK)
            .bad(LISTED_CHUNK)
            .at("UADPFlags")
            .says("expected no PayloadHeader"),
        Example.of(CHUNK_DISCOVERY_HEADER)
            .under(Edition.V1_04)
            .good(LISTED_CHUNK)
            .bad(BARE_CHUNK)
            .at("UADPFlags")
            .says("observed no PayloadHeader"),
        Example.of(UDP_DEFAULT_PORT)
            .top("transport: {publishes: 'opc.udp://127.0.0.1'}")
            .good(GOOD)
            .bad(to("127.0.0.1", 4841))
            .says("observed port 4841"),
        Example.of(UDP_MAX_SIZE).good(sized(65_507)).bad(sized(65_508)),
        Example.of(UDP_MTU)
            .good(sized(1472))
            .bad(sized(1473))
            .says("expected at most 1472 bytes; observed 1473 bytes"),
        Example.of(UDP_DISCOVERY_ADDRESS).good(to("224.0.2.15", 4840)).bad(to("224.0.2.14", 4840)),
        Example.of(ETH_ETHERTYPE)
            .top("transport: {publishes: 'opc.eth://00-00-00-00-00-02:100.5'}")
            .good(List.of(Wires.ethernet(0, new Vlan(100, 5), GOOD)))
            .bad(List.of(Wires.ethernet(0, new Vlan(5, 4), GOOD)))
            .says("expected VLAN 100, PCP 5; observed VLAN 5, PCP 4"),
        Example.of(ETH_MAX_SIZE)
            .good(List.of(Wires.ethernet(0, null, sized(1500))))
            .bad(List.of(Wires.ethernet(0, null, sized(1501)))));
  }

  private static String endpoints(int number, int status) {
    return ANNOUNCEMENT + "01" + u16(number) + "00000000" + u32(status);
  }

  /** Announces the configuration of writer 1. */
  private static String configuration(int listedWriter, int properties, int statusCodes) {
    Announced content =
        new Announced.WriterConfiguration(
            List.of(1),
            100,
            20,
            100,
            List.of(listedWriter),
            properties,
            Collections.nCopies(statusCodes, 0L));
    return ANNOUNCEMENT + HexFormat.of().formatHex(Encoder.encode(Announcements.of(0, content)));
  }

  private static List<Datagram> probesAt(int... millis) {
    return Arrays.stream(millis).mapToObj(at -> Wires.udp(at * MILLISECOND, PROBE)).toList();
  }

  private static String sized(int bytes) {
    return GOOD + "00".repeat(bytes - 18);
  }

  /** A datagram as a capture would show it; nothing is sent. */
  private static List<Datagram> to(String host, int port) {
    Address destination = new Address.Udp(new InetSocketAddress(host, port).getAddress(), port);
    return List.of(Datagram.of(0, Wires.SENDER, destination, Wires.bytes(GOOD)));
  }
}
