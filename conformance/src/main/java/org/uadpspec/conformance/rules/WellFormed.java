package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ACTION_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.KEY_RAW_NO_COUNT;
import static org.uadpspec.spec.catalogue.Requirement.MON_BLOCK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.NM_FIELDS_MATCH_FLAGS;
import static org.uadpspec.spec.catalogue.Requirement.NM_PUBID_TYPE_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.NM_WELL_FORMED;
import static org.uadpspec.spec.catalogue.Requirement.OFFSET_HONOURED;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_SIZES_EXACT;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_SIZES_PRESENCE;
import static org.uadpspec.spec.catalogue.Requirement.RAW_TYPES;
import static org.uadpspec.spec.catalogue.Requirement.SEC_COUNTER_BLOCK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_ENCRYPTED_RANGE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_FOOTER_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_PAD_ZERO;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Deviation;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** A message can be read to its end. One that cannot fails the requirement nearest to the cause. */
@Checks({
  NM_WELL_FORMED,
  NM_FIELDS_MATCH_FLAGS,
  PAYLOAD_SIZES_PRESENCE,
  PAYLOAD_SIZES_EXACT,
  SEC_FOOTER_SIZE
})
@Checks(
    value = {KEY_RAW_NO_COUNT, RAW_TYPES},
    needs = "fields")
@Checks(
    value = {SEC_COUNTER_BLOCK, SEC_ENCRYPTED_RANGE},
    needs = "security with keys")
final class WellFormed implements Rule<ObservedMessage> {
  private static final int MOST_WRITERS = 10_000;

  private record Writer(@Nullable PublisherId publisherId, int dataSetWriterId) {}

  /** The writers that have shown fields in a short frame, and so send no heartbeats. */
  private final Set<Writer> withFields = new HashSet<>();

  @Override
  public void check(ObservedMessage observed, Findings findings) {
    ParseError error = observed.decoded().error();
    if (observed.message().isTruncated()) {
      findings.inconclusive(NM_WELL_FORMED, () -> truncated(observed));
    } else if (error != null && mayBePaddedHeartbeat(observed, error)) {
      findings.warn(
          NM_WELL_FORMED,
          () ->
              observed
                  .at(error)
                  .advising(
                      "It may be a heartbeat and Ethernet padding; a profile with 'fields' tells"));
    } else if (error != null) {
      blame(observed, error, findings);
    } else {
      findings.pass(NM_FIELDS_MATCH_FLAGS);
      if (observed.mayBePadded() && withFields.size() < MOST_WRITERS) {
        observed.dataSetMessages().stream()
            .filter(message -> !message.values().isEmpty())
            .forEach(message -> withFields.add(writerOf(observed, message)));
      }
      if (!(observed.payload() instanceof Payload.Uncut)) {
        checkLeftovers(observed, findings);
        checkDeviation(observed, findings);
      }
    }
  }

  private boolean mayBePaddedHeartbeat(ObservedMessage observed, ParseError error) {
    List<DataSetMessage> messages = observed.dataSetMessages();
    if (!observed.mayBePadded() || error.part() != ParseError.Part.FIELDS || messages.size() != 1) {
      return false;
    }
    DataSetMessage only = messages.get(0);
    WriterGroup group = observed.group();
    DataSetWriter writer = group == null ? null : group.writer(only.dataSetWriterId());
    return only.header().type() == DataSetMessageType.KEY_FRAME
        && (writer == null || writer.fields() == null)
        && !withFields.contains(writerOf(observed, only));
  }

  private static Writer writerOf(ObservedMessage observed, DataSetMessage message) {
    return new Writer(observed.header().publisherId(), message.dataSetWriterId());
  }

  private static Evidence truncated(ObservedMessage observed) {
    int kept = observed.datagram().payload().length;
    return observed
        .at(
            "",
            "the whole message",
            "the capture kept %d of its %d bytes"
                .formatted(kept, kept + observed.datagram().missingBytes()))
        .advising("Capture again with a larger snap length");
  }

  private static void blame(ObservedMessage observed, ParseError error, Findings findings) {
    Supplier<Evidence> evidence = () -> observed.at(error);
    if (error.exceedsNestingLimit()) {
      findings.inconclusive(NM_WELL_FORMED, evidence);
      return;
    }
    switch (error.part()) {
      case HEADER ->
          findings.fail(
              error.hasReservedPublisherIdType() ? NM_PUBID_TYPE_LEGAL : NM_FIELDS_MATCH_FLAGS,
              evidence);
      case SIGNATURE -> findings.fail(NM_FIELDS_MATCH_FLAGS, evidence);
      case SECURITY_FOOTER -> findings.fail(SEC_FOOTER_SIZE, evidence);
      case SIZES -> findings.fail(PAYLOAD_SIZES_EXACT, evidence);
      case DATA_SET_OFFSET -> findings.fail(OFFSET_HONOURED, evidence);
      case CONFIGURED_SIZE -> findings.fail(SIZE_PAD_ZERO, evidence);
      case RAW_DATA -> findings.fail(RAW_TYPES, evidence);
      case CHUNK -> findings.fail(CHUNK_LAYOUT, evidence);
      case STATUS_BLOCK -> findings.fail(MON_BLOCK_LAYOUT, evidence);
      case ACTION_HEADER, PROBE, ANNOUNCEMENT, DATA_SET_HEADER, FIELDS ->
          findings.failIf(isLayoutCertain(observed), NM_WELL_FORMED, evidence);
    }
  }

  /** Whether the grammar of this message was read in the standard, not inferred from stacks. */
  private static boolean isLayoutCertain(ObservedMessage observed) {
    if (observed.header().has(NetworkMessageHeader.ACTION_HEADER)) {
      return false;
    }
    if (observed.payload() instanceof Payload.Uncut uncut && uncut.bytes().length() > 2) {
      return switch (observed.header().type()) {
        case PROBE -> uncut.bytes().at(1) <= Payload.Probe.WRITER_CONFIGURATION;
        case ANNOUNCEMENT -> uncut.bytes().at(0) <= 3;
        case DATA, RESERVED -> true;
      };
    }
    return true;
  }

  private static void checkLeftovers(ObservedMessage observed, Findings findings) {
    findings.pass(NM_WELL_FORMED);
    if (!(observed.payload() instanceof Payload.DataSets dataSets)) {
      return;
    }
    List<DataSetMessage> messages = dataSets.messages();
    boolean sized = observed.header().dataSetWriterIds().size() > 1;
    if (sized) {
      findings.pass(PAYLOAD_SIZES_EXACT);
    }
    for (int i = 0; i < messages.size(); i++) {
      DataSetMessage message = messages.get(i);
      boolean linkPadding = observed.mayBePadded() && i == messages.size() - 1;
      // Behind a keep-alive or a heartbeat, their own rules speak.
      if (!message.padding().isAllZero()
          && !linkPadding
          && !(message.body() instanceof DataSetMessage.Empty)) {
        boolean raw = message.header().encoding() == FieldEncoding.RAW_DATA;
        Requirement nearest = raw ? RAW_TYPES : sized ? PAYLOAD_SIZES_EXACT : NM_WELL_FORMED;
        leftOver(
            observed,
            nearest,
            FieldMap.dataSetMessage(i) + ".Padding",
            message.padding(),
            findings);
      }
    }
    if (!dataSets.trailing().isAllZero() && !observed.mayBePadded() && !messages.isEmpty()) {
      leftOver(
          observed,
          sized ? PAYLOAD_SIZES_EXACT : NM_WELL_FORMED,
          "Padding",
          dataSets.trailing(),
          findings);
    }
  }

  private static void leftOver(
      ObservedMessage observed,
      Requirement requirement,
      String path,
      Bytes bytes,
      Findings findings) {
    findings.failIf(
        isLayoutCertain(observed),
        requirement,
        () ->
            observed.at(
                path, "nothing but zeros behind the last field", bytes.length() + " more bytes"));
  }

  private static void checkDeviation(ObservedMessage observed, Findings findings) {
    NetworkMessageHeader header = observed.header();
    Deviation deviation = observed.decoded().deviation();
    if (header.has(NetworkMessageHeader.PAYLOAD_HEADER)
        && !header.has(NetworkMessageHeader.CHUNK)) {
      findings.pass(PAYLOAD_SIZES_PRESENCE);
    }
    if (header.has(NetworkMessageHeader.SECURITY)) {
      findings.pass(SEC_FOOTER_SIZE);
    }
    if (header.security().has(SecurityHeader.ENCRYPTED) && !observed.isReassembled()) {
      findings.pass(SEC_COUNTER_BLOCK);
      findings.pass(SEC_ENCRYPTED_RANGE);
    }
    switch (deviation) {
      case SIZES_FOR_ONE_MESSAGE ->
          findings.fail(
              PAYLOAD_SIZES_PRESENCE,
              () ->
                  observed.at(
                      "Sizes", "no Sizes, as Count is 1", "a size before the DataSetMessage"));
      case SIZES_LEFT_OUT ->
          findings.fail(
              PAYLOAD_SIZES_PRESENCE,
              () ->
                  observed.at(
                      "PayloadHeader.Count",
                      "Sizes, as Count is above 1",
                      "DataSetMessages without Sizes"));
      case FOOTER_SIZE_WITHOUT_FLAG ->
          findings.fail(
              SEC_FOOTER_SIZE,
              () ->
                  observed.at(
                      "SecurityFooterSize",
                      "the payload",
                      "a SecurityFooterSize whose flag is clear"));
      case COUNTER_FROM_ZERO ->
          findings.fail(
              SEC_COUNTER_BLOCK,
              () ->
                  observed
                      .at(
                          "",
                          "a block counter that starts at 1",
                          "a payload that decrypts only if it starts at 0")
                      .advising("v1.04 was corrected to 1 by an erratum"));
      case SIZES_NOT_ENCRYPTED ->
          findings.fail(
              SEC_ENCRYPTED_RANGE, () -> observed.at("Sizes", "encrypted Sizes", "Sizes in clear"));
      case PAYLOAD_NOT_ENCRYPTED ->
          findings.fail(
              SEC_ENCRYPTED_RANGE,
              () ->
                  observed.at(
                      "SecurityHeader.SecurityFlags",
                      "an encrypted payload, as the flag says",
                      "a payload in clear"));
      case RAW_FIELD_COUNT ->
          findings.fail(
              KEY_RAW_NO_COUNT,
              () -> observed.at("DataSetMessage[0].FieldCount", "the first field", "a FieldCount"));
      case OFFSET_IGNORED ->
          findings.fail(
              OFFSET_HONOURED,
              () ->
                  observed.at(
                      "",
                      "each DataSetMessage at its DataSetOffset",
                      "DataSetMessages back to back"));
      default -> {} // The rules on sizes and on RawData padding see the others in the message.
    }
  }
}
