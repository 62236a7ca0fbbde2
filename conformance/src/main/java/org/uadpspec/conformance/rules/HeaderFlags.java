package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ID_GROUP_VALID;
import static org.uadpspec.spec.catalogue.Requirement.ID_WRITER_VALID;
import static org.uadpspec.spec.catalogue.Requirement.NM_EXT1_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_EXT2_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_PICO_NEEDS_TIME;
import static org.uadpspec.spec.catalogue.Requirement.NM_PICO_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.NM_PROMOTED_SINGLE;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_CLEAR;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.NM_RESERVED_BITS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.NM_TIMESTAMP_SET;
import static org.uadpspec.spec.catalogue.Requirement.NM_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_COUNT_MIN;
import static org.uadpspec.spec.message.NetworkMessageHeader.EXTENDED_FLAGS1;
import static org.uadpspec.spec.message.NetworkMessageHeader.EXTENDED_FLAGS2;
import static org.uadpspec.spec.message.NetworkMessageHeader.GROUP_HEADER;
import static org.uadpspec.spec.message.NetworkMessageHeader.PAYLOAD_HEADER;
import static org.uadpspec.spec.message.NetworkMessageHeader.PICO_SECONDS;
import static org.uadpspec.spec.message.NetworkMessageHeader.PROMOTED_FIELDS;
import static org.uadpspec.spec.message.NetworkMessageHeader.PUBLISHER_ID;
import static org.uadpspec.spec.message.NetworkMessageHeader.PUBLISHER_ID_TYPE;
import static org.uadpspec.spec.message.NetworkMessageHeader.TIMESTAMP;

import java.util.List;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;

/** What any NetworkMessage header must be, whatever its configuration. */
@Checks({
  NM_VERSION,
  NM_EXT1_NOT_ZERO,
  NM_EXT2_NOT_ZERO,
  NM_PUBID_TYPE_LEGAL,
  NM_PUBID_TYPE_CLEAR,
  NM_PICO_NEEDS_TIME,
  NM_TIMESTAMP_SET,
  NM_TYPE_LEGAL,
  NM_RESERVED_BITS_ZERO,
  NM_PROMOTED_SINGLE,
  NM_PICO_RANGE,
  ID_WRITER_VALID,
  ID_GROUP_VALID,
  PAYLOAD_COUNT_MIN
})
final class HeaderFlags implements Rule<ObservedMessage> {
  static final int MOST_PICO_SECONDS = 9999;

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    NetworkMessageHeader header = seen.header();
    findings.expect(
        NM_VERSION,
        header.version() == 1,
        () -> seen.at("UADPFlags", "1 in bits 0-3", header.version()));
    checkFlagBytes(seen, header, findings);
    checkReserved(seen, header, findings);
    checkTime(seen, header, findings);
    if (header.group().has(GroupHeader.WRITER_GROUP_ID)) {
      findings.expect(
          ID_GROUP_VALID,
          header.group().writerGroupId() != 0,
          () -> seen.at("GroupHeader.WriterGroupId", "an id from 1", 0));
    }
    if (header.has(PAYLOAD_HEADER) && seen.isData()) {
      checkPayloadHeader(seen, header, findings);
    }
  }

  private static void checkFlagBytes(
      ObservedMessage seen, NetworkMessageHeader header, Findings findings) {
    int flags = header.flags();
    findings.expect(
        NM_EXT1_NOT_ZERO,
        !header.has(EXTENDED_FLAGS1) || flags >> 8 != 0,
        () -> seen.at("ExtendedFlags1", "no such byte", "0x00"));
    findings.expect(
        NM_EXT2_NOT_ZERO,
        !header.has(EXTENDED_FLAGS2) || flags >> 16 != 0,
        () -> seen.at("ExtendedFlags2", "no such byte", "0x00"));
    if (header.has(PUBLISHER_ID)) {
      // A reserved type ends the parse, and is reported from there.
      findings.pass(NM_PUBID_TYPE_LEGAL);
    } else {
      findings.expect(
          NM_PUBID_TYPE_CLEAR,
          !header.has(PUBLISHER_ID_TYPE),
          () -> seen.at("ExtendedFlags1", "0 in bits 0-2", (flags & PUBLISHER_ID_TYPE) >> 8));
    }
    findings.expect(
        NM_TYPE_LEGAL,
        header.type() != NetworkMessageHeader.Type.RESERVED,
        () -> seen.at("ExtendedFlags2", "type 0, 1 or 2 in bits 2-4", header.typeCode()));
  }

  private static void checkReserved(
      ObservedMessage seen, NetworkMessageHeader header, Findings findings) {
    if (header.has(EXTENDED_FLAGS2)) {
      findings.expect(
          NM_RESERVED_BITS_ZERO,
          !header.has(NetworkMessageHeader.RESERVED),
          () -> seen.at("ExtendedFlags2", "0 in bits 6-7", Hex.ofByte(header.flags() >> 16)));
    }
    if (header.has(GROUP_HEADER)) {
      findings.expect(
          NM_RESERVED_BITS_ZERO,
          !header.group().has(GroupHeader.RESERVED),
          () ->
              seen.at(
                  "GroupHeader.GroupFlags", "0 in bits 4-7", Hex.ofByte(header.group().flags())));
    }
    if (header.has(NetworkMessageHeader.SECURITY)) {
      findings.expect(
          NM_RESERVED_BITS_ZERO,
          !header.security().has(SecurityHeader.RESERVED),
          () ->
              seen.at(
                  "SecurityHeader.SecurityFlags",
                  "0 in bits 4-7",
                  Hex.ofByte(header.security().flags())));
    }
  }

  private static void checkTime(
      ObservedMessage seen, NetworkMessageHeader header, Findings findings) {
    if (header.has(TIMESTAMP)) {
      findings.expect(
          NM_TIMESTAMP_SET,
          header.timestamp() != 0,
          () -> seen.at("Timestamp", "the time of sending", 0));
    }
    if (header.has(PICO_SECONDS)) {
      findings.expect(
          NM_PICO_NEEDS_TIME,
          header.has(TIMESTAMP),
          () -> seen.at("ExtendedFlags1", "bit 5 set with bit 6", Hex.ofByte(header.flags() >> 8)));
      findings.expect(
          NM_PICO_RANGE,
          header.picoSeconds() <= MOST_PICO_SECONDS,
          () -> seen.at("PicoSeconds", "at most " + MOST_PICO_SECONDS, header.picoSeconds()));
    }
  }

  private static void checkPayloadHeader(
      ObservedMessage seen, NetworkMessageHeader header, Findings findings) {
    List<Integer> ids = header.dataSetWriterIds();
    findings.expect(
        PAYLOAD_COUNT_MIN, !ids.isEmpty(), () -> seen.at("PayloadHeader.Count", "at least 1", 0));
    int zero = ids.indexOf(0);
    findings.expect(
        ID_WRITER_VALID,
        zero < 0,
        () -> seen.at("PayloadHeader.DataSetWriterIds[" + zero + "]", "an id from 1", 0));
    if (header.has(PROMOTED_FIELDS)) {
      findings.expect(
          NM_PROMOTED_SINGLE, ids.size() <= 1, () -> seen.at("PayloadHeader.Count", 1, ids.size()));
    }
  }
}
