package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ACTION_ENCODING;
import static org.uadpspec.spec.catalogue.Requirement.ACTION_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS2_NOT_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_RESERVED_BITS_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.DSM_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.EVENT_VARIANT;
import static org.uadpspec.spec.catalogue.Requirement.NM_PICO_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.RAW_NO_DELTA;

import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessageHeader;

/** What any DataSetMessage header must be, whatever its configuration. */
@Checks({
  DSM_ENCODING_LEGAL,
  DSM_FLAGS2_NOT_ZERO,
  DSM_TYPE_LEGAL,
  DSM_RESERVED_BITS_ZERO,
  EVENT_VARIANT,
  ACTION_HEADER,
  ACTION_ENCODING,
  RAW_NO_DELTA
})
final class DataSetFlags implements Rule<ObservedDataSet> {
  private static final String FLAGS1 = "DataSetFlags1";
  private static final String FLAGS2 = "DataSetFlags2";

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    if (!header.valid()) {
      return;
    }
    FieldEncoding encoding = header.encoding();
    DataSetMessageType type = header.type();
    findings.expect(
        DSM_ENCODING_LEGAL,
        encoding != FieldEncoding.RESERVED,
        () -> seen.at(FLAGS1, "0, 1 or 2 in bits 1-2", 3));
    boolean inEdition = !type.isAction() || findings.edition() != Edition.V1_04;
    findings.expect(
        DSM_TYPE_LEGAL,
        type != DataSetMessageType.RESERVED && inEdition,
        () -> seen.at(FLAGS2, "a defined type in bits 0-3", header.typeCode()));
    findings.expect(
        DSM_FLAGS2_NOT_ZERO,
        !header.has(DataSetMessageHeader.FLAGS2) || header.flags() >> 8 != 0,
        () -> seen.at(FLAGS2, "no such byte", "0x00"));
    if (header.has(DataSetMessageHeader.FLAGS2)) {
      checkFlags2(seen, findings);
    }
    if (type == DataSetMessageType.EVENT) {
      findings.expect(
          EVENT_VARIANT,
          encoding == FieldEncoding.VARIANT,
          () -> seen.at(FLAGS1, "Variant", encoding));
    } else if (type.isAction()) {
      findings.expect(
          ACTION_HEADER,
          seen.carrier().header().has(NetworkMessageHeader.ACTION_HEADER),
          () ->
              seen.at(
                  FLAGS2, "an ActionHeader in the NetworkMessage", "an " + type + " without one"));
      findings.expect(
          ACTION_ENCODING,
          encoding != FieldEncoding.DATA_VALUE,
          () -> seen.at(FLAGS1, "Variant or RawData", encoding));
    } else if (encoding == FieldEncoding.RAW_DATA) {
      findings.expect(
          RAW_NO_DELTA,
          type != DataSetMessageType.DELTA_FRAME,
          () -> seen.at(FLAGS2, "a key frame", type));
    }
  }

  private static void checkFlags2(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    DataSetWriter writer = seen.writer();
    boolean monitored = writer == null ? seen.message().statusBlock() != null : writer.monitored();
    int reserved =
        DataSetMessageHeader.RESERVED | (monitored ? 0 : DataSetMessageHeader.STATUS_BLOCK);
    findings.expect(
        DSM_RESERVED_BITS_ZERO,
        !header.has(reserved),
        () ->
            seen.at(FLAGS2, "0 in bits 6-7", Hex.ofByte(header.flags() >> 8))
                .advising("Only a writer with 'monitored: true' in the profile may set bit 6"));
    if (header.has(DataSetMessageHeader.PICO_SECONDS)) {
      findings.expect(
          DSM_FLAGS_MATCH_MASK,
          header.has(DataSetMessageHeader.TIMESTAMP),
          () -> seen.at(FLAGS2, "a Timestamp with PicoSeconds", Hex.ofByte(header.flags() >> 8)));
      findings.expect(
          NM_PICO_RANGE,
          header.picoSeconds() <= HeaderFlags.MOST_PICO_SECONDS,
          () ->
              seen.at(
                  "PicoSeconds", "at most " + HeaderFlags.MOST_PICO_SECONDS, header.picoSeconds()));
    }
  }
}
