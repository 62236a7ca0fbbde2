package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.CHUNK_DISCOVERY_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.DISC_ANNOUNCE_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.DISC_CONFIG_CONTENT;
import static org.uadpspec.spec.catalogue.Requirement.DISC_NO_PROPERTIES;
import static org.uadpspec.spec.catalogue.Requirement.DISC_PROBE_FLAGS;

import java.util.HashSet;
import java.util.List;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/** Probes and announcements have their fixed header, and say no more than they should. */
@Checks({
  DISC_PROBE_FLAGS,
  DISC_ANNOUNCE_FLAGS,
  DISC_CONFIG_CONTENT,
  DISC_NO_PROPERTIES,
  CHUNK_DISCOVERY_HEADER
})
final class DiscoveryFormat implements Rule<ObservedMessage> {
  @Override
  public void check(ObservedMessage seen, Findings findings) {
    NetworkMessageHeader.Type type = seen.header().type();
    if (type != NetworkMessageHeader.Type.PROBE && type != NetworkMessageHeader.Type.ANNOUNCEMENT) {
      return;
    }
    if (!seen.isReassembled()) {
      checkFlags(seen, type == NetworkMessageHeader.Type.PROBE, findings);
    }
    if (seen.payload() instanceof Payload.Announcement announcement
        && announcement.content() instanceof Announced.WriterConfiguration configuration) {
      checkConfiguration(seen, configuration, findings);
    }
  }

  private static void checkFlags(ObservedMessage seen, boolean probe, Findings findings) {
    NetworkMessageHeader header = seen.header();
    boolean chunk = !probe && header.has(NetworkMessageHeader.CHUNK);
    int free =
        NetworkMessageHeader.PUBLISHER_ID_TYPE
            | (chunk ? NetworkMessageHeader.CHUNK | NetworkMessageHeader.PAYLOAD_HEADER : 0);
    int wanted = probe ? 0x049091 : 0x089091;
    int differing = (header.flags() ^ wanted) & ~free;
    findings.expect(
        probe ? DISC_PROBE_FLAGS : DISC_ANNOUNCE_FLAGS,
        differing == 0,
        () ->
            seen.at(
                (differing & 0xff) != 0
                    ? "UADPFlags"
                    : (differing & 0xff00) != 0 ? "ExtendedFlags1" : "ExtendedFlags2",
                flagBytes(wanted | (header.flags() & free)),
                flagBytes(header.flags())));
    if (chunk) {
      List<Integer> wantedIds = findings.edition() == Edition.V1_04 ? List.of(0) : List.of();
      findings.expect(
          CHUNK_DISCOVERY_HEADER,
          header.dataSetWriterIds().equals(wantedIds),
          () -> seen.at("UADPFlags", describe(wantedIds), describe(header.dataSetWriterIds())));
    }
  }

  private static String flagBytes(int flags) {
    return "flag bytes "
        + Hex.ofByte(flags)
        + " "
        + Hex.ofByte(flags >> 8)
        + " "
        + Hex.ofByte(flags >> 16);
  }

  private static String describe(List<Integer> ids) {
    return ids.isEmpty()
        ? "no PayloadHeader"
        : "a PayloadHeader with DataSetWriterId " + ids.get(0);
  }

  private static void checkConfiguration(
      ObservedMessage seen, Announced.WriterConfiguration configuration, Findings findings) {
    List<Integer> ids = configuration.dataSetWriterIds();
    findings.expect(
        DISC_CONFIG_CONTENT,
        configuration.statusCodes().size() == ids.size(),
        () ->
            seen.at(
                "Body.StatusCodes",
                ids.size() + " StatusCodes",
                configuration.statusCodes().size()));
    findings.expect(
        DISC_CONFIG_CONTENT,
        new HashSet<>(ids).containsAll(configuration.listedWriterIds()),
        () ->
            seen.at(
                "Body.WriterGroup.DataSetWriters",
                "only the writers " + ids,
                configuration.listedWriterIds()));
    findings.expect(
        DISC_NO_PROPERTIES,
        configuration.properties() == 0,
        () ->
            seen.at(
                "Body.WriterGroup.GroupProperties",
                "no properties",
                configuration.properties() + " in the group and its writers"));
  }
}
