package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DSM_ENCODING_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_MATCH_MASK;
import static org.uadpspec.spec.catalogue.Requirement.DYNAMIC_DSM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.FIXED_DSM_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.KEYFRAME_COUNT_LEGAL;
import static org.uadpspec.spec.catalogue.Requirement.OFFSET_HONOURED;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_OVERFLOW_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_PAD_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.VER_HEADER_MATCHES;

import java.util.List;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** A DataSetMessage's header, size and position are what its writer's configuration asks for. */
@Checks(value = DSM_FLAGS_MATCH_MASK, needs = "dataSetMessageContentMask or layout")
@Checks(value = DSM_ENCODING_MATCH_MASK, needs = "dataSetFieldContentMask")
@Checks(value = FIXED_DSM_HEADER, needs = "layout: periodic-fixed")
@Checks(value = DYNAMIC_DSM_HEADER, needs = "layout: dynamic")
@Checks(
    value = {SIZE_PAD_ZERO, SIZE_OVERFLOW_INVALID},
    needs = "configuredSize")
@Checks(value = OFFSET_HONOURED, needs = "dataSetOffset or networkMessageNumber")
@Checks(value = VER_HEADER_MATCHES, needs = "majorVersion or minorVersion")
@Checks(value = KEYFRAME_COUNT_LEGAL, needs = "keyFrameCount")
final class DataSetConfiguration implements Rule<ObservedDataSet> {
  private static final String FLAGS1 = "DataSetFlags1";

  /** Valid, RawData, sequence number and Status. */
  private static final int FIXED_FLAGS = 0x1b;

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    DataSetWriter writer = seen.writer();
    WriterGroup group = seen.carrier().group();
    if (writer == null || group == null) {
      return;
    }
    if (!seen.carrier().isReassembled()) {
      checkPosition(seen, writer, findings);
    }
    if (!seen.header().valid() || seen.type().isAction()) {
      return;
    }
    if (writer.dataSetMessageContentMask() != null) {
      int wanted = DataSetMessageContent.flags(writer.dataSetMessageContentMask());
      checkMembers(seen, DSM_FLAGS_MATCH_MASK, wanted, findings);
      if (group.layout() == HeaderLayout.DYNAMIC) {
        checkMembers(seen, DYNAMIC_DSM_HEADER, wanted, findings);
      }
    }
    if (group.layout() == HeaderLayout.PERIODIC_FIXED) {
      int extension =
          writer.monitored() ? DataSetMessageHeader.FLAGS2 | DataSetMessageHeader.STATUS_BLOCK : 0;
      findings.expect(
          FIXED_DSM_HEADER,
          (seen.header().flags() & ~extension) == FIXED_FLAGS,
          () ->
              seen.at(
                  FLAGS1,
                  Hex.ofByte(FIXED_FLAGS),
                  Hex.ofByte(seen.header().flags())
                      + ", a "
                      + seen.header().encoding()
                      + " "
                      + seen.type()));
    }
    if (writer.dataSetFieldContentMask() != null) {
      checkEncoding(seen, writer.dataSetFieldContentMask(), findings);
    }
    checkVersions(seen, writer, findings);
    if (writer.keyFrameCount() != null) {
      checkKeyFrameCount(seen, writer.keyFrameCount(), writer.isHeartbeat(), findings);
    }
  }

  private static void checkMembers(
      ObservedDataSet seen, Requirement requirement, int wanted, Findings findings) {
    int sent = seen.header().flags() & DataSetMessageHeader.MEMBERS;
    if (sent == wanted) {
      findings.pass(requirement);
    } else {
      // Stacks differ on whether the mask governs a keep-alive, which describes no DataSet.
      findings.failIf(
          seen.type() != DataSetMessageType.KEEP_ALIVE,
          requirement,
          () ->
              seen.at(
                  FLAGS1, DataSetMessageContent.names(wanted), DataSetMessageContent.names(sent)));
    }
  }

  private static void checkEncoding(ObservedDataSet seen, int mask, Findings findings) {
    boolean data =
        seen.type() == DataSetMessageType.KEY_FRAME
            || seen.type() == DataSetMessageType.DELTA_FRAME;
    if (!data || seen.isHeartbeat()) {
      return;
    }
    FieldEncoding wanted = FieldContent.encoding(mask);
    FieldEncoding sent = seen.header().encoding();
    findings.expect(DSM_ENCODING_MATCH_MASK, sent == wanted, () -> seen.at(FLAGS1, wanted, sent));
    if (sent != FieldEncoding.DATA_VALUE || wanted != sent) {
      return;
    }
    // A member at its default may be left out, and a status that is not Good has no other place.
    List<Value> values = seen.message().values();
    for (int i = 0; i < values.size(); i++) {
      Value.DataValue value = (Value.DataValue) values.get(i);
      int allowed =
          FieldContent.dataValueMembers(mask)
              | (value.statusCode() == 0 ? 0 : Value.DataValue.STATUS);
      int extra = value.mask() & ~allowed;
      int field = i;
      findings.expect(
          DSM_ENCODING_MATCH_MASK,
          extra == 0,
          () ->
              seen.at(
                  FieldMap.field(field),
                  "at most " + MaskBit.names(FieldContent.values(), mask),
                  "also " + MaskBit.names(FieldContent.values(), extra >> 1)));
    }
  }

  private static void checkVersions(ObservedDataSet seen, DataSetWriter writer, Findings findings) {
    DataSetMessageHeader header = seen.header();
    Long major = writer.majorVersion();
    if (major != null && header.has(DataSetMessageHeader.MAJOR_VERSION)) {
      findings.expect(
          VER_HEADER_MATCHES,
          header.majorVersion() == major,
          () -> seen.at("MajorVersion", major, header.majorVersion()));
    }
    Long minor = writer.minorVersion();
    if (minor != null && header.has(DataSetMessageHeader.MINOR_VERSION)) {
      findings.expect(
          VER_HEADER_MATCHES,
          header.minorVersion() == minor,
          () -> seen.at("MinorVersion", minor, header.minorVersion()));
    }
  }

  private static void checkKeyFrameCount(
      ObservedDataSet seen, int count, boolean heartbeat, Findings findings) {
    if (seen.type() == DataSetMessageType.EVENT) {
      findings.expect(
          KEYFRAME_COUNT_LEGAL,
          count == 0,
          () -> seen.at("DataSetFlags2", "KeyFrameCount 0 for events", count));
    } else if (seen.type() == DataSetMessageType.DELTA_FRAME) {
      findings.expect(
          KEYFRAME_COUNT_LEGAL,
          count > 0,
          () -> seen.at("DataSetFlags2", "KeyFrameCount 1 or more for cyclic data", count));
    } else if (heartbeat && findings.edition() != Edition.V1_04) {
      findings.expect(
          KEYFRAME_COUNT_LEGAL,
          count == 1,
          () -> seen.at("", "KeyFrameCount 1 for a heartbeat", count));
    } else if (count > 0) {
      findings.pass(KEYFRAME_COUNT_LEGAL);
    }
  }

  private static void checkPosition(ObservedDataSet seen, DataSetWriter writer, Findings findings) {
    if (writer.dataSetOffset() != 0) {
      int offset = seen.carrier().decoded().offsetOf(seen.index());
      findings.expect(
          OFFSET_HONOURED,
          offset == writer.dataSetOffset(),
          () -> seen.at(FLAGS1, "byte " + writer.dataSetOffset(), "byte " + offset));
    }
    GroupHeader group = seen.carrier().header().group();
    if (writer.networkMessageNumber() != 0 && group.has(GroupHeader.NETWORK_MESSAGE_NUMBER)) {
      findings.expect(
          OFFSET_HONOURED,
          group.networkMessageNumber() == writer.networkMessageNumber(),
          () ->
              seen.at(
                  "",
                  "NetworkMessage " + writer.networkMessageNumber(),
                  "NetworkMessage " + group.networkMessageNumber()));
    }
    if (writer.configuredSize() != 0 && seen.type() != DataSetMessageType.KEEP_ALIVE) {
      checkSize(seen, writer.configuredSize(), findings);
    }
  }

  private static void checkSize(ObservedDataSet seen, int configured, Findings findings) {
    int size = seen.size();
    Bytes padding = seen.message().padding();
    if (!seen.header().valid()) {
      findings.pass(SIZE_OVERFLOW_INVALID);
    } else if (seen.message().body() instanceof DataSetMessage.Opaque
        || size - padding.length() <= configured) {
      boolean fits = size == configured || (size > configured && seen.mayBePadded());
      findings.expect(
          SIZE_PAD_ZERO, fits, () -> seen.at("", configured + " bytes", size + " bytes"));
      findings.expect(
          SIZE_PAD_ZERO,
          padding.isAllZero() || seen.mayBePadded(),
          () -> seen.at("Padding", "zeros", "other bytes"));
    } else {
      findings.fail(
          SIZE_OVERFLOW_INVALID,
          () ->
              seen.at(
                  FLAGS1,
                  "a clear valid bit above " + configured + " bytes",
                  "a valid message of " + size + " bytes"));
    }
  }
}
