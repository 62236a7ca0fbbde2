package org.uadpspec.conformance.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;

/**
 * A DataSetMessage as a rule sees it.
 *
 * @param index its position in the NetworkMessage
 * @param writer its configuration, if the profile has it
 * @param groupContinuity what the group's numbers tell of losses since the writer's last message
 * @param continuity the same by the writer's own numbers, which miss a lost keep-alive
 */
record ObservedDataSet(
    ObservedMessage carrier,
    int index,
    DataSetMessage message,
    @Nullable DataSetWriter writer,
    Continuity groupContinuity,
    Continuity continuity) {

  /** Whether messages are missing. */
  enum Continuity {
    UNBROKEN,
    BROKEN,
    /** There is no sequence number to tell. */
    UNKNOWN
  }

  ObservedDataSet(
      ObservedMessage carrier,
      int index,
      DataSetMessage message,
      @Nullable DataSetWriter writer,
      Continuity ofGroup) {
    this(carrier, index, message, writer, ofGroup, ofGroup);
  }

  ObservedDataSet with(Continuity own) {
    return own == continuity
        ? this
        : new ObservedDataSet(carrier, index, message, writer, groupContinuity, own);
  }

  DataSetMessageHeader header() {
    return message.header();
  }

  DataSetMessageType type() {
    return message.header().type();
  }

  long time() {
    return carrier.time();
  }

  int size() {
    return carrier.decoded().sizeOf(index);
  }

  @Nullable List<FieldMetaData> metaData() {
    return writer == null ? null : writer.fields();
  }

  boolean isDeltaFrame() {
    return type() == DataSetMessageType.DELTA_FRAME;
  }

  boolean isHeartbeat() {
    return type() == DataSetMessageType.KEY_FRAME && message.body() instanceof DataSetMessage.Empty;
  }

  /** Whether the bytes at its end may be the link's padding. */
  boolean mayBePadded() {
    return carrier.mayBePadded() && index == carrier.dataSetMessages().size() - 1;
  }

  /** Evidence that marks the field at {@code path} within this message, or all of it. */
  Evidence at(String path, Object expected, Object observed) {
    String whole = FieldMap.dataSetMessage(index) + (path.isEmpty() ? "" : "." + path);
    return carrier.at(subject(), whole, expected, observed);
  }

  Place place() {
    return new Place(carrier.datagram().frame(), subject());
  }

  private String subject() {
    return carrier.message().origin() + ", writer " + message.dataSetWriterId();
  }
}
