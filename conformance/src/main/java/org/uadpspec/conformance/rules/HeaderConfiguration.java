package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DYNAMIC_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_NM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.LAYOUT_SECURITY_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.NM_CLASSID_UNIFORM;
import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.NM_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.VER_GROUP_MATCHES;

import java.util.StringJoiner;
import java.util.UUID;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;

/** The NetworkMessage header is what the group's configuration asks for. */
@Checks(value = NM_FLAGS_MATCH_MASK, needs = "networkMessageContentMask or layout")
@Checks(value = NM_MAX_SIZE, needs = "maxNetworkMessageSize")
@Checks(value = VER_GROUP_MATCHES, needs = "groupVersion")
@Checks(value = NM_CLASSID_UNIFORM, needs = "dataSetClassId")
@Checks(value = FIXED_NM_HEADER, needs = "layout: periodic-fixed")
@Checks(value = DYNAMIC_NM_HEADER, needs = "layout: dynamic")
@Checks(value = LAYOUT_SECURITY_FLAGS, needs = "layout and security")
final class HeaderConfiguration implements Rule<ObservedMessage> {
  @Override
  public void check(ObservedMessage seen, Findings findings) {
    WriterGroup group = seen.group();
    if (group == null || !seen.isData()) {
      return;
    }
    NetworkMessageHeader header = seen.header();
    if (group.networkMessageContentMask() != null) {
      checkMask(seen, group, group.networkMessageContentMask(), findings);
    }
    if (group.layout() != null) {
      checkLayout(seen, group.layout(), findings);
    }
    Integer most = group.maxNetworkMessageSize();
    if (most != null && !seen.mayBePadded()) {
      int size = seen.datagram().payload().length + seen.datagram().missingBytes();
      findings.expect(
          NM_MAX_SIZE,
          size <= most,
          () -> seen.at("", "at most " + most + " bytes", size + " bytes"));
    }
    Long version = group.groupVersion();
    if (version != null && header.group().has(GroupHeader.GROUP_VERSION)) {
      findings.expect(
          VER_GROUP_MATCHES,
          header.group().groupVersion() == version,
          () -> seen.at("GroupHeader.GroupVersion", version, header.group().groupVersion()));
    }
    if (header.dataSetClassId() != null) {
      checkClass(seen, group, header.dataSetClassId(), findings);
    }
  }

  private static void checkMask(
      ObservedMessage seen, WriterGroup group, int mask, Findings findings) {
    int sent = NetworkMessageContent.of(seen.header());
    int wanted = NetworkMessageContent.effective(mask);
    int free = excused(seen);
    if (NetworkMessageContent.PROMOTED_FIELDS.in(wanted) && !promotes(seen, group)) {
      free |= NetworkMessageContent.PROMOTED_FIELDS.bit();
    } else if (NetworkMessageContent.PROMOTED_FIELDS.in(wanted & sent)
        && seen.header().promotedFields().isEmpty()) {
      // Their layout is known from implementations only.
      findings.warn(
          NM_FLAGS_MATCH_MASK,
          () -> seen.at("ExtendedFlags2", "the promoted fields' values", "empty PromotedFields"));
    }
    int differing = (sent ^ wanted) & ~free;
    findings.expect(
        NM_FLAGS_MATCH_MASK,
        differing == 0,
        () ->
            seen.at(
                flagByte(differing),
                names(wanted),
                difference(sent & differing, wanted & differing)));
  }

  /** A chunk names its writer in a PayloadHeader, whatever the mask says. */
  private static int excused(ObservedMessage seen) {
    return seen.header().has(NetworkMessageHeader.CHUNK)
        ? NetworkMessageContent.PAYLOAD_HEADER.bit() | NetworkMessageContent.PROMOTED_FIELDS.bit()
        : 0;
  }

  private static boolean promotes(ObservedMessage seen, WriterGroup group) {
    return seen.dataSetMessages().stream()
        .filter(message -> message.header().type() == DataSetMessageType.KEY_FRAME)
        .map(message -> group.writer(message.dataSetWriterId()))
        .anyMatch(
            writer ->
                writer != null
                    && writer.fields() != null
                    && writer.fields().stream().anyMatch(FieldMetaData::promoted));
  }

  private static String flagByte(int differing) {
    int first = Integer.numberOfTrailingZeros(differing);
    if (first >= 2 && first <= 5) {
      return "GroupHeader.GroupFlags";
    }
    return first <= 6 ? "UADPFlags" : first <= 9 ? "ExtendedFlags1" : "ExtendedFlags2";
  }

  private static String names(int mask) {
    return MaskBit.names(NetworkMessageContent.values(), mask);
  }

  private static String difference(int extra, int missing) {
    StringJoiner text = new StringJoiner("; ");
    if (missing != 0) {
      text.add("no " + names(missing));
    }
    return (extra == 0 ? text : text.add("also " + names(extra))).toString();
  }

  private static void checkLayout(ObservedMessage seen, HeaderLayout layout, Findings findings) {
    NetworkMessageHeader header = seen.header();
    Requirement requirement = layout == HeaderLayout.DYNAMIC ? DYNAMIC_NM_HEADER : FIXED_NM_HEADER;
    int wanted = layout.networkMessageContentMask();
    int sent = NetworkMessageContent.of(header);
    int differing = (sent ^ wanted) & ~excused(seen);
    findings.expect(
        requirement,
        differing == 0,
        () ->
            seen.at(
                flagByte(differing),
                names(wanted),
                difference(sent & differing, wanted & differing)));
    PublisherId id = header.publisherId();
    if (id != null) {
      findings.expect(
          requirement,
          layout.allows(id.type()),
          () ->
              seen.at(
                  "ExtendedFlags1",
                  layout == HeaderLayout.DYNAMIC
                      ? "a UInt64 PublisherId"
                      : "a UInt16 or UInt64 PublisherId",
                  id.type()));
    }
    if (header.has(NetworkMessageHeader.SECURITY)) {
      int flags = header.security().flags() & ~SecurityHeader.FORCE_KEY_RESET;
      findings.expect(
          LAYOUT_SECURITY_FLAGS,
          flags == 0x01 || flags == 0x03,
          () ->
              seen.at(
                  "SecurityHeader.SecurityFlags",
                  "0x01 or 0x03",
                  Hex.ofByte(header.security().flags())));
    }
  }

  private static void checkClass(
      ObservedMessage seen, WriterGroup group, UUID sent, Findings findings) {
    for (int id : seen.writerIds()) {
      DataSetWriter writer = group.writer(id);
      UUID configured = writer == null ? null : writer.dataSetClassId();
      if (configured != null) {
        findings.expect(
            NM_CLASSID_UNIFORM,
            configured.equals(sent),
            () -> seen.at("DataSetClassId", configured + ", the class of writer " + id, sent));
      }
    }
  }
}
